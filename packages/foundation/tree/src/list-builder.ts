import { type BoxLists, IntList } from "@farfield/core";

/** Lists for one box after another. */
export class ListBuilder extends IntList {
  readonly first: Int32Array;

  constructor(boxCount: number, room?: Int32Array) {
    super(room);
    this.first = new Int32Array(boxCount + 1);
  }

  finish(): BoxLists {
    return { first: this.first, boxes: this.view() };
  }
}
