import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Flyweight",
  category: "structural",
  order: 6,
  aliases: ["interning"],
  smells: [
    "a heap snapshot shows thousands of objects with equal contents",
    "each item builds its own copy of something that few items differ in",
  ],
  wishes: [
    "hold a great many similar objects in less memory",
    "share one immutable object among its users",
  ],
  related: ["memoization", "value-object", "singleton"],
  roles: [
    { role: "Flyweight", playedBy: ["MarkerStyle.renderAt"], note: "takes the extrinsic state" },
    { role: "ConcreteFlyweight", playedBy: ["MarkerStyle"], note: "holds the intrinsic state" },
    { role: "UnsharedConcreteFlyweight", note: "none: every style is shared" },
    { role: "FlyweightFactory", playedBy: ["StyleLibrary"], note: "makes each style once" },
    { role: "Client", playedBy: ["Marker", "MarkerLayer"], note: "keep the positions" },
  ],
  hints: [
    "Take two red bikes. Which of their fields differ, and which method would go wrong if they held the same object for the rest?",
    "Give each layer one place that makes styles and remembers them by icon and colour. `recolour` must ask it for another style, and stop editing the one it has.",
    "Write a `StyleLibrary` with a `Map` of icons to a `Map` of colours to styles. `get(icon, colour)` draws, freezes and stores a style only when it has none. The layer makes one library and passes it to each marker in place of `draw`.",
  ],
  traps: [
    {
      title: "Two looks get one key",
      problem:
        "Joined with an underscore, `car_park` in `green` and `car` in `park_green` are both `car_park_green`. Whichever is added second is drawn as the first.",
      caughtBy: "tells a green car_park from a park_green car",
      edits: [
        {
          file: "style-library.ts",
          find: "this.#byIcon.get(icon)",
          replace: 'this.#byIcon.get("all")',
        },
        {
          file: "style-library.ts",
          find: "byColour.get(colour)",
          replace: "byColour.get(`${icon}_${colour}`)",
        },
        {
          file: "style-library.ts",
          find: "set(icon, byColour)",
          replace: 'set("all", byColour)',
        },
        {
          file: "style-library.ts",
          find: "set(colour, style)",
          replace: "set(`${icon}_${colour}`, style)",
        },
      ],
    },
    {
      title: "A shared style is changed",
      problem:
        "Styles are shared but not frozen, and `recolour` still writes to the one it has. Someone hires one green bike, and every green bike in town turns red.",
      caughtBy: "recolours one marker and leaves its look-alikes as they were",
      edits: [
        { file: "marker-style.ts", find: "    Object.freeze(this);\n", replace: "" },
        {
          file: "marker.ts",
          find: "this.style = this.#styles.get(this.style.icon, colour);",
          replace: "Object.assign(this.style, this.#styles.get(this.style.icon, colour));",
        },
      ],
    },
    {
      title: "A plain object is the cache",
      problem:
        "An empty `{}` inherits a `constructor` property. When a customer gives an icon that name, the library finds a function where its styles should be, and `add` throws.",
      caughtBy: 'treats "constructor" as a name like any other',
      edits: [
        {
          file: "style-library.ts",
          find: "#byIcon = new Map<string, Map<string, MarkerStyle>>();",
          replace: "#byIcon: Record<string, Map<string, MarkerStyle>> = {};",
        },
        { file: "style-library.ts", find: "this.#byIcon.get(icon)", replace: "this.#byIcon[icon]" },
        {
          file: "style-library.ts",
          find: "this.#byIcon.set(icon, byColour);",
          replace: "this.#byIcon[icon] = byColour;",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "Markers are to show which way each vehicle points, and whether it is selected. Which of the two can go in the style?",
      answer:
        "Selection can: it at most doubles the 12 looks. A heading in whole degrees makes them 4,320, and a fractional one gives nearly every marker its own. Keep it beside `x` and `y`, and pass it to `renderAt`.",
    },
    {
      question:
        "Why does each layer own a library, when one for the whole module would share even more?",
      answer:
        "A sprite also depends on `draw`, which is not in the key, so a night layer would get the day layer's sprites. And a library never forgets a style: at module level it would keep every look ever used until the process ends.",
    },
  ],
} satisfies PatternLesson;
