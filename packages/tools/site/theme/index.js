import DefaultTheme from "vitepress/theme";
import { h, onMounted, onUnmounted, ref } from "vue";
import "./style.css";

// Each view loads when its page is opened, and never while the site is built.
const views = !import.meta.env.SSR && {
  galaxies: () => import("../dist/playground/galaxies/view.js"),
  field: () => import("../dist/playground/field/view.js"),
  tree: () => import("../dist/playground/tree/view.js"),
};

const Playground = {
  props: { view: String },
  setup(props) {
    const [root, controller] = [ref(), new AbortController()];
    onMounted(async () => {
      const { view } = await views[props.view]();
      if (!controller.signal.aborted) view(root.value, controller.signal);
    });
    onUnmounted(() => controller.abort());
    return () => h("div", { ref: root, class: "playground" });
  },
};

export default { extends: DefaultTheme, enhanceApp: ({ app }) => app.component("Playground", Playground) };
