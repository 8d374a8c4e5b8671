export { plotFormatOf, savePlot } from "./plot-file.js";
export { renderPng } from "./png.js";
