// A page has no disk to keep tables on.

export const fetchBytes = (_key: string): Uint8Array | undefined => undefined;

export function keepBytes(_key: string, _runs: readonly Uint8Array[]): void {}
