export const tariffCalls = {};
