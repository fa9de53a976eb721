export const repriceCalls = {};
