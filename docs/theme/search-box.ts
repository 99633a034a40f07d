import { useRouter, withBase } from "vitepress";
import { computed, defineComponent, h, onMounted, onUnmounted, ref, shallowRef } from "vue";
import { isPageKey } from "./keys.ts";
import type { SearchHit } from "./search-entry.ts";
import type { Search } from "./search.ts";

/** The index and the code that reads it are fetched when the box is first opened. */
async function loadSearch(): Promise<Search> {
  const [{ searchIn }, response] = await Promise.all([
    import("./search.ts"),
    fetch(withBase("/search.json")),
  ]);
  return searchIn(await response.text());
}

export const SearchBox = defineComponent(() => {
  const router = useRouter();
  const dialog = ref<HTMLDialogElement>();
  const search = shallowRef<Search>();
  const hasFailed = ref(false);
  const query = ref("");
  const active = ref(0);
  const hits = computed(() => search.value?.(query.value) ?? []);

  const status = computed(() => {
    if (hasFailed.value) return "The search index could not be loaded. Reload the page.";
    if (query.value.trim() === "") return "Try a name, an alias or what is wrong with your code.";
    if (!search.value) return "Loading…";
    return hits.value.length > 0 ? "↑ ↓ to choose, Enter to open" : "Nothing found.";
  });

  function open(): void {
    query.value = "";
    hasFailed.value = false;
    dialog.value?.showModal();
    if (search.value) return;
    loadSearch().then(
      (loaded) => (search.value = loaded),
      () => (hasFailed.value = true),
    );
  }

  function go(hit: SearchHit | undefined): void {
    if (!hit) return;
    dialog.value?.close();
    void router.go(withBase(hit.href));
  }

  function onShortcut(event: KeyboardEvent): void {
    const isControlK = event.key === "k" && (event.ctrlKey || event.metaKey);
    if (!isControlK && !(event.key === "/" && isPageKey(event))) return;
    event.preventDefault();
    if (!dialog.value?.open) open();
  }

  function onKeydown(event: KeyboardEvent): void {
    const count = hits.value.length;
    if (count === 0 || event.isComposing) return;
    if (event.key === "Enter") go(hits.value[active.value]);
    else if (event.key === "ArrowDown") active.value = (active.value + 1) % count;
    else if (event.key === "ArrowUp") active.value = (active.value + count - 1) % count;
    else return;
    event.preventDefault();
    document.getElementById(`search-hit-${active.value}`)?.scrollIntoView({ block: "nearest" });
  }

  function onInput({ target }: Event): void {
    if (target instanceof HTMLInputElement) query.value = target.value;
    active.value = 0;
  }

  onMounted(() => window.addEventListener("keydown", onShortcut));
  onUnmounted(() => window.removeEventListener("keydown", onShortcut));

  const option = (hit: SearchHit, at: number) =>
    h(
      "li",
      {
        id: `search-hit-${at}`,
        role: "option",
        "aria-selected": at === active.value,
        onMousemove: () => (active.value = at),
        onClick: () => go(hit),
      },
      [h("strong", hit.title), h("small", hit.group), h("p", hit.detail)],
    );

  const field = () =>
    h("input", {
      role: "combobox",
      "aria-label": "Search",
      "aria-controls": "search-hits",
      "aria-expanded": hits.value.length > 0,
      "aria-activedescendant": hits.value.length > 0 ? `search-hit-${active.value}` : undefined,
      placeholder: "Search lessons and pages",
      autocomplete: "off",
      spellcheck: false,
      value: query.value,
      onInput,
      onKeydown,
    });

  // The dialog itself is the target only when the click fell on its backdrop.
  const onClick = ({ target }: Event) => target === dialog.value && dialog.value?.close();

  return () =>
    h("div", { class: "site-search" }, [
      h("button", { type: "button", onClick: open }, [
        h("span", "Search"),
        h("kbd", { "aria-hidden": true }, "/"),
      ]),
      h("dialog", { ref: dialog, "aria-label": "Search", onClick }, [
        field(),
        h(
          "ul",
          { id: "search-hits", role: "listbox", "aria-label": "Results" },
          hits.value.map(option),
        ),
        h("p", { role: "status" }, status.value),
      ]),
    ]);
});
