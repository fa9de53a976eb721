import type { ReactNode } from 'react';
import { PAGE_SIZE } from '../../shared/calls/call';
import { commonText } from '../../shared/text/messages/common';
import { useText } from '../app/office';
import { Button } from './Button';

export interface Sorting<Key extends string> {
  sortBy: Key;
  descending: boolean;
}

interface SortHeadingProps<Key extends string> {
  by: Key;
  sorting: Sorting<string>;
  onChange(sorting: Sorting<NoInfer<Key>>): void;
  className?: string;
  children: ReactNode;
}

/** A column heading that sorts by its column, and reverses when pressed again. */
export function SortHeading<Key extends string>({
  by,
  sorting,
  onChange,
  className,
  children,
}: SortHeadingProps<Key>): ReactNode {
  const isSorted = sorting.sortBy === by;
  return (
    <th
      scope="col"
      className={className}
      aria-sort={isSorted ? (sorting.descending ? 'descending' : 'ascending') : undefined}
    >
      <button
        type="button"
        className="sort"
        onClick={() => onChange({ sortBy: by, descending: isSorted && !sorting.descending })}
      >
        {children}
        <span aria-hidden>{isSorted && (sorting.descending ? ' ▼' : ' ▲')}</span>
      </button>
    </th>
  );
}

export function Pager({
  page,
  total,
  onChange,
  pageSize = PAGE_SIZE,
}: {
  page: number;
  total: number;
  onChange(page: number): void;
  pageSize?: number;
}): ReactNode {
  const t = useText(commonText);
  const first = page * pageSize;
  return (
    <div className="pager">
      <span className="hint">{t.range(Math.min(first + 1, total), Math.min(first + pageSize, total), total)}</span>
      {(total > pageSize || page > 0) && (
        <div className="actions">
          <Button disabled={page === 0} onClick={() => onChange(page - 1)}>
            {t.previous}
          </Button>
          <Button disabled={first + pageSize >= total} onClick={() => onChange(page + 1)}>
            {t.next}
          </Button>
        </div>
      )}
    </div>
  );
}
