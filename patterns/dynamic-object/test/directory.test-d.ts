import { expectTypeOf } from "vitest";
import { combine, openDirectory } from "../src/refactored/index.ts";

interface Room {
  readonly floor: number;
  readonly costCentre: string;
  readonly phone?: string;
}
const rooms = openDirectory<Room>([]);

// Each field has a finder that takes its type, and an accessor that returns it.
expectTypeOf(rooms.findByFloor).toEqualTypeOf<(value: number) => Room | undefined>();
expectTypeOf(rooms.pluckCostCentre()).toEqualTypeOf<string[]>();
// @ts-expect-error a floor is a number
rooms.findByFloor("2");
// @ts-expect-error rooms have no e-mail
rooms.findByEmail("ada@example.com");
// @ts-expect-error a row needs its fields
rooms.add({ floor: 2 });

// An optional field always has its methods, but cannot be searched for undefined.
expectTypeOf(rooms.findByPhone).toEqualTypeOf<(value: string) => Room | undefined>();
expectTypeOf(rooms.pluckPhone()).toEqualTypeOf<(string | undefined)[]>();

// The row type can be inferred.
expectTypeOf(openDirectory([{ isbn: "0-00" }]).pluckIsbn()).toEqualTypeOf<string[]>();

// A combined object has both parts' members, and the first part's type where they clash.
const combined = combine({ id: 1 }, { id: "one", label: "One" });
expectTypeOf(combined.id).toEqualTypeOf<number>();
expectTypeOf(combined.label).toEqualTypeOf<string>();
