import { availableParallelism } from "node:os";

export { nativeBackend as loadNative } from "@farfield/backend-native";

export const availableThreads = (): number => availableParallelism();
