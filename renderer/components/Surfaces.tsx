import type { ReactNode } from 'react';
import type { Refusal } from '../../shared/result';
import { useFormats } from '../app/office';

export function Card({
  title,
  actions,
  children,
}: {
  title?: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="card" aria-label={title}>
      {title && (
        <header className="heading-row">
          <h2>{title}</h2>
          {actions}
        </header>
      )}
      {children}
    </section>
  );
}

/** A screen's title, with its actions to the right. */
export function ScreenHeading({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <header className="heading-row">
      <h1>{title}</h1>
      {children}
    </header>
  );
}

const SIGNS = { info: 'i', good: '✓', warning: '!', error: '×' };

export function Banner({ tone, children }: { tone: keyof typeof SIGNS; children: ReactNode }): ReactNode {
  return (
    <div className={`banner ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      <span className="sign" aria-hidden>
        {SIGNS[tone]}
      </span>
      <div>{children}</div>
    </div>
  );
}

export function RefusalBanner({
  refusal,
  children,
}: {
  refusal: Refusal | undefined;
  children?: ReactNode;
}): ReactNode {
  const formats = useFormats();
  return (
    refusal && (
      <Banner tone="error">
        {formats.say(refusal.message)} {children}
      </Banner>
    )
  );
}

export function Tag({ tone = 'info', children }: { tone?: keyof typeof SIGNS; children: ReactNode }): ReactNode {
  return <span className={`tag ${tone}`}>{children}</span>;
}

export function Empty({ message, children }: { message: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <p>{message}</p>
      {children}
    </div>
  );
}

/** A form that Enter submits. */
export function Form({
  onSubmit,
  className = 'stack',
  children,
}: {
  onSubmit(): void;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <form
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        // React passes a dialog's events up to the form that opened it.
        event.stopPropagation();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}
