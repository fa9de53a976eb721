import { z } from 'zod';

export const TABLE_FORMATS = ['csv', 'xlsx'] as const;
export const tableFormatSchema = z.enum(TABLE_FORMATS);
export type TableFormat = z.output<typeof tableFormatSchema>;

export const transferCalls = {};
