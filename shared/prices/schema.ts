import { z } from 'zod';
import { amount, isoMonth, positiveAmount } from '../scalars';
import { FUELS } from '../tariff/schema';

// What an office's own prices must be, whether they are typed or come in a pack.

export const cellShape = { month: isoMonth, fuel: z.enum(FUELS) };
export const statisticShape = { tonnes: positiveAmount, thousandYen: positiveAmount };
export const subsidyShape = { yenPerM3: amount, confirmed: z.boolean() };
