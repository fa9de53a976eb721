// For the characters that are not in the app's own wording.
import '@fontsource/biz-udpgothic/400.css';
import '@fontsource/biz-udpgothic/700.css';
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

export { CustomerPicker } from '../components/CustomerPicker';
export { IssueDialog } from '../components/IssueDialog';
export { ProgressDialog } from '../components/ProgressDialog';
export { MonthEstimateSheet } from '../sheets/MonthEstimateSheet';
export { BackupReminder } from './backups/BackupReminder';
export { ContractChoice, contractInputFor } from './bill/ContractChoice';
export { Recovery } from './recovery/Recovery';

export const laterScreens: Record<Exclude<ScreenName, 'bill'>, ComponentType> = {
  annual: AnnualScreen,
  issued: IssuedScreen,
  customers: CustomersScreen,
  prices: PricesScreen,
  tariffs: TariffsScreen,
  settings: SettingsScreen,
};
