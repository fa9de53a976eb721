// Apart from the table of calls, so that the sandboxed preload script loads nothing else.
export const CALL_CHANNEL = 'call';
export const COMMAND_CHANNEL = 'command';
