import { OrderProcessor } from "../src/refactored/index.ts";
import { fakeGateway, fakeNotifier, fakeStock } from "./support/fakes.ts";

const stock = fakeStock({});
const notifier = fakeNotifier();

// The fakes fit by shape: none of them imports an interface.
export const complete = new OrderProcessor({ stock, gateway: fakeGateway({}), notifier });

// @ts-expect-error There is no default gateway.
export const incomplete = new OrderProcessor({ stock, notifier });
