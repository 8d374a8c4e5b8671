// How C and WGSL write an operation, from the texts of its operands.

export type Spelling = (...operands: string[]) => string;
export const infix = (sign: string): Spelling => {
  return (a, b) => `(${a} ${sign} ${b})`;
};
export const call = (name: string): Spelling => {
  return (...operands) => `${name}(${operands.join(", ")})`;
};
