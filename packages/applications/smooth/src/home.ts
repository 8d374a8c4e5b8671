/** Tells a backend where this package keeps its compiled routines. */
export const home: string = import.meta.url;
