// All that the window shows, and all that the user can do. The components only draw it.
import { type Desk, EMPTY_DESK, type Held, type Library } from '../desk.js';
import type { Answer, Progress, ShownText, DeskSurvey, Zone } from '../messages.js';
import { download } from './download.js';
import { whyNotReady } from './readiness.js';
import { Cancelled, type WorkerLink } from './worker-link.js';

const TYPING_PAUSE_MS = 250;
const NO_SURVEY: DeskSurvey = { name: '', corpus: [], texts: [], candidates: [], notes: [] };

/** Where on the page work is shown, and its errors. */
export type PageArea = Zone | 'question' | 'answer';

export class Session {
  desk: Desk;
  survey = NO_SURVEY;
  work?: Progress & { place: PageArea; label: string; since: number };
  errors: Partial<Record<PageArea, string[]>> = {};
  /** `desk` is what was asked. */
  answer?: Answer & { desk: Desk; isSaved?: boolean };
  reading?: ShownText;
  wasCancelled = false;
  onChange: () => void = () => undefined;
  /** The last desk that the worker could read, and the last that need not be saved. */
  private surveyed: Desk;
  private saved: Desk;
  private queue = Promise.resolve();
  private queued = 0;
  private cancellations = 0;
  private timer?: number;

  constructor(
    private readonly link: WorkerLink,
    /** Built into the file. */
    readonly ownLibrary?: Library,
  ) {
    this.desk = this.surveyed = this.saved = { ...EMPTY_DESK, library: ownLibrary };
    link.onProgress = (progress) => {
      if (this.work) this.work = { ...this.work, ...progress };
      this.onChange();
    };
  }

  get isIdle(): boolean {
    return this.queued === 0 && this.timer === undefined;
  }

  get isEmpty(): boolean {
    return this.desk.corpus.length + this.desk.texts.length + this.desk.pasted.length === 0;
  }

  get hasUnsavedWork(): boolean {
    const isAnswerLost = this.answer !== undefined && !this.answer.isSaved;
    return this.work?.place === 'question' || isAnswerLost || (!this.isEmpty && this.desk !== this.saved);
  }

  change(keys: Partial<Desk>): void {
    this.desk = { ...this.desk, ...keys };
    this.errors = { ...this.errors, question: undefined };
    const place = 'pasted' in keys || 'texts' in keys ? 'texts' : 'corpus';
    const look = (): void => {
      this.timer = undefined;
      void this.attempt(place, 'Reading', () => this.look());
    };
    clearTimeout(this.timer);
    this.timer = window.setTimeout(look, 'pasted' in keys ? TYPING_PAUSE_MS : 0);
    this.onChange();
  }

  /** `dropped` may still be listing a folder. */
  receive(zone: Zone, dropped: Held[] | Promise<Held[]>): Promise<void> {
    return this.attempt(zone, 'Reading', async () => {
      const files = await dropped;
      // The user's own corpus takes the demo's place.
      const replacesDemo = zone === 'corpus' && this.desk.isSynthetic;
      const before = replacesDemo
        ? { ...EMPTY_DESK, library: this.desk.library ?? this.ownLibrary }
        : this.desk;
      const { desk, isWhole, refusals } = await this.link.call('receive', before, zone, files);
      // Unless a whole study has come, the user may have gone on typing.
      if (desk && (isWhole || replacesDemo)) this.desk = desk;
      else if (desk) this.desk = { ...this.desk, [zone]: desk[zone] };
      if (isWhole) this.saved = this.desk;
      this.errors = { [zone]: refusals };
      await this.look();
    });
  }

  loadDemo(demo: Pick<Desk, 'corpus' | 'texts' | 'author'>): void {
    this.startAgain();
    this.change({ ...demo, isSynthetic: true, library: undefined });
    this.saved = this.desk;
  }

  startAgain(): void {
    this.cancellations++;
    this.link.forget();
    this.desk = this.surveyed = this.saved = { ...EMPTY_DESK, library: this.ownLibrary };
    [this.survey, this.errors, this.answer, this.wasCancelled] = [NO_SURVEY, {}, undefined, false];
    this.onChange();
  }

  ask(): Promise<void> {
    return this.attempt('question', 'Working', async () => {
      await this.look();
      const desk = this.surveyed;
      const obstacle = whyNotReady(desk, this.survey);
      if (obstacle) throw new Error(obstacle);
      this.answer = { ...(await this.link.call('answer', desk)), desk };
    });
  }

  cancel(): void {
    this.cancellations++;
    // Files that were not read to the end are not taken in.
    if (this.work?.place !== 'question') this.desk = this.surveyed;
    this.wasCancelled = true;
    this.link.cancel();
  }

  show(zone: Zone, id: string): Promise<void> {
    return this.attempt(zone, 'Reading', async () => {
      this.reading = await this.link.call('reading', this.desk, id);
    });
  }

  hideReading(): void {
    this.reading = undefined;
    this.onChange();
  }

  saveStudy(desk: Desk, place: PageArea): Promise<void> {
    return this.attempt(place, 'Saving', async () => {
      download(
        'study.zip',
        await this.link.call('studyZip', desk, desk === this.answer?.desk ? this.answer.files : undefined),
      );
      if (desk === this.desk) this.saved = desk;
      if (desk === this.answer?.desk) this.answer.isSaved = true;
    });
  }

  saveReport(): Promise<void> {
    const answer = this.answer!;
    return this.attempt('answer', 'Saving', async () => {
      const files = new Map(Array.from(answer.files, ([name, blob]) => [`report/${name}`, blob]));
      download('report.zip', await this.link.call('zip', files));
      answer.isSaved = true;
      // What was typed is in no report.
      const { corpus, pasted } = answer.desk;
      if (
        answer.desk === this.desk &&
        !pasted &&
        !corpus.some(({ author, isLeftOut }) => author || isLeftOut)
      )
        this.saved = this.desk;
    });
  }

  private async look(): Promise<void> {
    const { desk, surveyed } = this;
    const isSame = (['corpus', 'texts', 'pasted', 'citations'] as const).every(
      (key) => desk[key] === surveyed[key],
    );
    if (!isSame) this.survey = await this.link.call('survey', desk);
    this.surveyed = desk;
  }

  /** One thing at a time, in the order in which they were asked for. Cancelling drops those that wait, too. */
  private attempt(place: PageArea, label: string, work: () => Promise<void>): Promise<void> {
    const { cancellations } = this;
    this.queued++;
    return (this.queue = this.queue.then(async () => {
      try {
        if (cancellations !== this.cancellations) return;
        this.work = { place, label, since: performance.now() };
        this.errors = { ...this.errors, [place]: undefined };
        this.wasCancelled = false;
        this.onChange();
        await work();
      } catch (error) {
        if (!(error instanceof Cancelled))
          this.errors = { ...this.errors, [place]: (error as Error).message.split('\n') };
      } finally {
        this.work = undefined;
        this.queued--;
        this.onChange();
      }
    }));
  }
}
