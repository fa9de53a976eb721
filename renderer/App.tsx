import { useEffect, type ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { SCREENS } from '../shared/calls/commands';
import { desktopText } from '../shared/text/messages/desktop';
import { commonText } from '../shared/text/messages/common';
import { useAtom } from './app/atom';
import { useCommand } from './app/commands';
import { unsavedScreens } from './app/drafts';
import { host } from './app/host';
import { currentScreen, goTo } from './app/navigation';
import { OfficeProvider, useFormats, useText } from './app/office';
import { useCall } from './app/queries';
import { ProgressDialog } from './components/ProgressDialog';
import { Toasts } from './components/Toasts';
import { CurrentScreen } from './screens';
import { BackupReminder } from './screens/backups/BackupReminder';
import { Guide } from './screens/guide/Guide';
import { Recovery } from './screens/recovery/Recovery';
import { Reminders } from './screens/prices/Reminders';

export function App(): ReactNode {
  const { value: state, refusal } = useCall('office.state', {});
  if (!state) return refusal && <Recovery refusal={refusal} />;
  return (
    <OfficeProvider state={state}>
      <I18nProvider locale={state.settings.language}>
        <Frame />
      </I18nProvider>
    </OfficeProvider>
  );
}

function Frame(): ReactNode {
  const t = useText(desktopText);
  const { language } = useFormats();
  const hasUnsavedInput = useAtom(unsavedScreens) !== '';

  useEffect(() => {
    document.documentElement.lang = language;
    document.title = t.appName;
    host.reflect({ hasUnsavedInput, language });
  }, [hasUnsavedInput, language, t]);

  return (
    <div className="frame">
      <nav className="sidebar" aria-label={t.appName}>
        <p className="app-name">{t.appName}</p>
        {SCREENS.map((name, index) => (
          <ScreenLink key={name} name={name} shortcut={`Ctrl+${index + 1}`} />
        ))}
        <div className="sidebar-foot">
          <Reminders />
          <BackupReminder />
          <Guide />
        </div>
      </nav>
      <main>
        <CurrentScreen />
      </main>
      <Toasts />
      <ProgressDialog />
    </div>
  );
}

function ScreenLink({ name, shortcut }: { name: (typeof SCREENS)[number]; shortcut: string }): ReactNode {
  const { screens } = useText(desktopText);
  const { unsaved } = useText(commonText);
  const isCurrent = useAtom(currentScreen) === name;
  const isUnsaved = useAtom(unsavedScreens).includes(name);
  useCommand(name, () => goTo(name));
  return (
    <button
      type="button"
      className="screen-link"
      title={shortcut}
      aria-current={isCurrent ? 'page' : undefined}
      onClick={() => goTo(name)}
    >
      {screens[name]}
      {isUnsaved && !isCurrent && (
        <span className="unsaved-mark" title={unsaved} aria-hidden>
          ●
        </span>
      )}
    </button>
  );
}
