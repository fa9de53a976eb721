export const upkeepCalls = {};
