import { useState, type ReactNode } from 'react';
import type { Entity } from '../../../shared/records/change';
import { describeChange } from '../../../shared/text/describe-change';
import { changeText } from '../../../shared/text/messages/changes';
import { useFormats, useOffice, useText } from '../../app/office';
import { useCall } from '../../app/queries';
import { optionsOf, Select } from '../../components/Choices';
import { Pager, SortHeading } from '../../components/Lists';
import { Card, Empty } from '../../components/Surfaces';

const MOST_DIFFERENCES_SHOWN = 4;

export function ChangeLog(): ReactNode {
  const t = useText(changeText);
  const f = useFormats();
  const { tariffs } = useOffice().book;
  const [query, setQuery] = useState<{ entity?: Entity; oldestFirst?: boolean; page: number }>({ page: 0 });
  const found = useCall('changes.list', query, { keepPrevious: true }).value;

  return (
    <Card>
      <div className="field-grid">
        <Select<Entity | ''>
          label={t.subject}
          options={optionsOf({ '': t.all, ...t.entities })}
          value={query.entity ?? ''}
          onChange={(entity) => setQuery({ ...query, entity: entity || undefined, page: 0 })}
        />
      </div>
      {found?.total === 0 && <Empty message={t.none} />}
      {!!found?.total && (
        <>
          <table className="table change-log">
            <thead>
              <tr>
                <SortHeading
                  by="at"
                  sorting={{ sortBy: 'at', descending: !query.oldestFirst }}
                  onChange={({ descending }) => setQuery({ ...query, oldestFirst: !descending, page: 0 })}
                >
                  {t.when}
                </SortHeading>
                <th scope="col">{t.who}</th>
                <th scope="col">{t.subject}</th>
                <th scope="col">{t.what}</th>
              </tr>
            </thead>
            <tbody>
              {found.rows.map((change) => {
                const { subject, differences } = describeChange(change, tariffs, f);
                return (
                  <tr key={change.id}>
                    <td>{f.dateAndTime(change.at)}</td>
                    <td>{change.who}</td>
                    <td>{subject}</td>
                    <td>
                      {differences.length > MOST_DIFFERENCES_SHOWN ? (
                        <details>
                          <summary>{t.differences(differences.length)}</summary>
                          {differences.join('\n')}
                        </details>
                      ) : (
                        differences.join('\n')
                      )}
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
          <Pager page={query.page} total={found.total} onChange={(page) => setQuery({ ...query, page })} />
        </>
      )}
    </Card>
  );
}
