// Apart from the schema, so that pricing a bill loads no schema library.
export const FUELS = ['lng', 'lpg', 'propane', 'butane'] as const;
export type Fuel = (typeof FUELS)[number];
