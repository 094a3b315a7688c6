import { t } from '../i18n';
import { TOP_OF_FILE, type Location, type Span, type TextEdit } from '../text/span';
import { spanOf } from '../text/span';
import { withSuggestion } from '../text/spelling';
import { DEFAULT_LEVELS, type RuleCode, type Severity } from './codes';

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** The second place involved in a finding. */
export interface RelatedPlace extends Location {
  readonly message: string;
}

export interface Diagnostic extends Location {
  readonly code: RuleCode;
  readonly severity: Severity;
  readonly message: string;
  /** For a finding that covers several lines; `span.end` is then a column of this line. */
  readonly endLine?: number;
  readonly related?: readonly RelatedPlace[];
  readonly fixes?: readonly Fix[];
}

/** A rule may lower its own level, as where the only ground for an error is an assumption. */
export type DiagnosticDetails = Partial<Pick<Diagnostic, 'severity' | 'endLine' | 'related' | 'fixes'>>;

/** Collects the findings of one file. */
export class Findings {
  readonly all: Diagnostic[] = [];

  constructor(readonly file: string) {}

  report(code: RuleCode, span: Span, message: string, details?: DiagnosticDetails): void {
    this.all.push({
      file: this.file,
      span: spanOf(span),
      code,
      message,
      ...details,
      severity: details?.severity ?? DEFAULT_LEVELS[code],
    });
  }

  /** The fix that puts `text` in the span's place, if there is such a text. */
  replacing(span: Span, text: string | undefined): DiagnosticDetails {
    if (text === undefined) return {};
    const title = text === '' ? t('Remove it') : t('Change to {0}', text.trim());
    return { fixes: [{ title, edits: [{ file: this.file, span: spanOf(span), text }] }] };
  }

  /** Reports a name that is not known, with the spelling that was probably meant. */
  reportUnknown(code: RuleCode, span: Span, message: string, suggestion: string | undefined): void {
    this.report(code, span, withSuggestion(message, suggestion), this.replacing(span, suggestion));
  }
}

/** A finding that stands alone. With no span, it is about the file as a whole. */
export function problemOfFile(file: string, code: RuleCode, message: string, span = TOP_OF_FILE): Diagnostic {
  return { file, span: spanOf(span), code, message, severity: DEFAULT_LEVELS[code] };
}
