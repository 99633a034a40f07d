import { inBrowser, onContentUpdated, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineComponent, h } from "vue";
import { listenForFilter } from "./filter.ts";
import { listenForPrint } from "./print.ts";
import { SearchBox } from "./search-box.ts";
import { revealCurrentPage } from "./sidebar.ts";
import { refreshStandings } from "./standings.ts";
import { listenForArrows } from "./stepper.ts";
import { listenForTabs, restoreTabs } from "./tabs.ts";
import "./styles/colours.css";
import "./styles/base.css";
import "./styles/code.css";
import "./styles/diagram.css";
import "./styles/lesson.css";
import "./styles/step.css";
import "./styles/home.css";
import "./styles/finder.css";
import "./styles/host.css";
import "./styles/search.css";
import "./styles/print.css";

// A page arrives as finished HTML, so its behaviour comes from listeners on the document.
export default {
  extends: DefaultTheme,
  Layout: defineComponent(() => {
    onContentUpdated(restoreTabs);
    onContentUpdated(revealCurrentPage);
    onContentUpdated(refreshStandings);
    return () => h(DefaultTheme.Layout, null, { "nav-bar-content-before": () => h(SearchBox) });
  }),
  enhanceApp() {
    if (!inBrowser) return;
    listenForTabs();
    listenForArrows();
    listenForFilter();
    listenForPrint();
    // Back from the workbench, the browser may show the page as it was.
    addEventListener("pageshow", refreshStandings);
  },
} satisfies Theme;
