// For the rare characters of names, such as 𠮷, that the main face lacks.
import '@fontsource/noto-sans-jp/400.css';
import type { ComponentType } from 'react';
import type { ScreenName } from '../../shared/calls/commands';
import { AnnualScreen } from './annual/AnnualScreen';
import { CustomersScreen } from './customers/CustomersScreen';
import { IssuedScreen } from './issued/IssuedScreen';
import { PricesScreen } from './prices/PricesScreen';
import { SettingsScreen } from './settings/SettingsScreen';
import { TariffsScreen } from './tariffs/TariffsScreen';

export const laterScreens: Record<Exclude<ScreenName, 'bill'>, ComponentType> = {
  annual: AnnualScreen,
  issued: IssuedScreen,
  customers: CustomersScreen,
  prices: PricesScreen,
  tariffs: TariffsScreen,
  settings: SettingsScreen,
};
