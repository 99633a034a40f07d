/** The list of lessons is longer than the window, and VitePress leaves it at the top. */
export function revealCurrentPage(): void {
  requestAnimationFrame(() => {
    const sidebar = document.querySelector(".VPSidebar");
    const current = sidebar?.querySelector(".is-active")?.getBoundingClientRect();
    if (!sidebar || !current || (current.top > 64 && current.bottom < window.innerHeight)) return;
    sidebar.scrollTop += current.top - window.innerHeight / 2;
  });
}
