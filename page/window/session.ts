// All that the window shows, and all that the user can do. The components only draw it.
import { counted } from '../../lib/general/phrases.js';
import {
  type Desk,
  type Drop,
  EMPTY_DESK,
  type Held,
  isSynthetic,
  type Library,
  type Shelf,
  withEachFile,
} from '../desk.js';
import type { Answer, Arrival, DeskSurvey, ShownText, Zone } from '../messages.js';
import { download } from './download.js';
import { type Listed, shelved } from './dropped-files.js';
import { type Call, Lane, type PageArea } from './lane.js';
import { type Meaning, nameOfDrop, type Placed, placed, replacedLine } from './placing.js';
import { whyNotReady } from './readiness.js';
import { UndoList } from './undo.js';
import { Cancelled, WorkerLink } from './worker-link.js';

export const READING_A_DROP = 'Reading what you dropped';

const TYPING_PAUSE_MS = 250;
const NO_SURVEY: DeskSurvey = { corpus: [], tables: [], texts: [], candidates: [], notes: [] };

/** `desk` is what was asked. */
export type Answered = Answer & { desk: Desk; isSaved?: boolean };

/** An answer belongs to its piece of work, and goes and comes back with it. */
type State = { desk: Desk; piece: { answer?: Answered } };

export class Session {
  survey = NO_SURVEY;
  errors: Partial<Record<PageArea, string[]>> = {};
  /** What the last change did, that the user may not have meant. */
  notice?: { lines: string[]; keepBoth?(): void };
  reading?: ShownText;
  wasCancelled = false;
  onChange: () => void = () => undefined;
  readonly steps = new UndoList<State>();
  /** Each has a worker, so that the desk never waits for a run. */
  readonly reader: Lane;
  readonly runner: Lane;
  private state: State;
  /** The desk that the survey is of, the last that need not be saved, and that of the run under way. */
  private surveyed: Desk;
  private saved: Desk;
  private asked?: Desk;
  private timer?: number;

  constructor(
    worker: string,
    private readonly shelf: Shelf,
    /** Built into the file. */
    readonly ownLibrary?: Library,
  ) {
    this.state = { desk: { ...EMPTY_DESK, library: ownLibrary }, piece: {} };
    this.surveyed = this.saved = this.desk;
    const url = URL.createObjectURL(new Blob([worker], { type: 'text/javascript' }));
    this.reader = new Lane(new WorkerLink(url, shelf), () => this.onChange());
    this.runner = new Lane(new WorkerLink(url, shelf), () => this.onChange());
  }

  get desk(): Desk {
    return this.state.desk;
  }

  get answer(): Answered | undefined {
    return this.state.piece.answer;
  }

  get isIdle(): boolean {
    return this.isRead && this.runner.isIdle;
  }

  /** The tables show the desk as it is. */
  get isRead(): boolean {
    return this.reader.isIdle && this.timer === undefined;
  }

  /** This very question. */
  get isAsking(): boolean {
    return this.runner.work !== undefined && this.asked === this.desk;
  }

  get isEmpty(): boolean {
    const { corpus, tables, waiting, texts, pasted, library } = this.desk;
    const hasLibrary = library && library.id !== this.ownLibrary?.id;
    return !hasLibrary && [corpus, tables, waiting, texts, pasted].every(({ length }) => length === 0);
  }

  get hasUnsavedWork(): boolean {
    const isAnswerLost = this.answer !== undefined && !this.answer.isSaved;
    return !this.runner.isIdle || isAnswerLost || (!this.isEmpty && this.desk !== this.saved);
  }

  /** `label` follows the word Undo. */
  change(label: string, keys: Partial<Desk>): void {
    const isTyping = Boolean(keys.pasted);
    this.steps.record(this.state, label, isTyping);
    this.moveTo({ ...this.state, desk: { ...this.desk, ...keys } }, isTyping ? TYPING_PAUSE_MS : 0);
  }

  undo = (): void => this.moveTo(this.steps.undo(this.state));

  redo = (): void => this.moveTo(this.steps.redo(this.state));

  startAgain(): void {
    this.reader.cancel();
    this.begin('starting again', { ...EMPTY_DESK, library: this.ownLibrary });
  }

  loadDemo({ corpus, texts, author }: { corpus: Held[]; texts: Held[]; author: string }): void {
    void this.attempt(this.reader, 'corpus', 'Reading', async (call) => {
      const { desk } = placed(
        { ...EMPTY_DESK, author },
        { ...(await call('receive', corpus, 'corpus')), texts },
      );
      const library = this.ownLibrary && { ...this.ownLibrary, isUnused: true };
      this.begin('loading the demo', {
        ...withEachFile(desk, (file) => ({ ...file, isDemo: true })),
        library,
      });
    });
  }

  /** `listed` may still be listing a folder. Files that are not read to the end are not taken in. */
  receive(listed: Listed[] | Promise<Listed[]>, zone?: Zone): void {
    const place = zone ?? 'page';
    const dropped = Promise.resolve(listed).then((files) => shelved(this.shelf, files));
    // Its failure is shown when its turn comes.
    dropped.catch(() => undefined);
    void this.attempt(this.reader, place, READING_A_DROP, async (call) => {
      const arrival = await call('receive', await dropped, zone);
      // Those of a drop just before may not have been seen yet.
      const errors = { ...this.errors, question: undefined };
      if (arrival.study) {
        const replaces = this.isEmpty ? '' : ' Undo brings back what was here.';
        const library = arrival.study.library ?? (this.ownLibrary && { ...this.ownLibrary, isUnused: true });
        this.begin('opening the study', { ...arrival.study, library });
        this.notice = { lines: [`The study is open. Press Ask for its answer.${replaces}`] };
      } else await this.takeIn(arrival, call);
      this.errors = { ...errors, [place]: arrival.refusals };
    });
  }

  /** No meaning leaves it out. */
  settle(drop: Drop, meaning?: Meaning): void {
    const desk = { ...this.desk, waiting: this.desk.waiting.filter((each) => each !== drop) };
    this.place(`placing ${nameOfDrop(drop)}`, meaning?.apply(desk) ?? { desk, replaced: [] });
  }

  ask(): void {
    if (this.isAsking) return;
    this.runner.cancel();
    this.asked = this.desk;
    void this.attempt(this.runner, 'question', 'Working', async (run) => {
      // After the drops that are still being read.
      const { desk, piece, study } = await this.reader.run('question', 'Reading', async (call) => {
        const { state } = this;
        await this.look(state.desk, call);
        const obstacle = whyNotReady(state.desk, this.survey);
        if (obstacle) throw new Error(obstacle);
        this.asked = state.desk;
        return { ...state, study: await call('study', state.desk) };
      });
      piece.answer = { ...(await run('answer', study)), desk };
    });
  }

  cancel(lane: Lane): void {
    lane.cancel();
    if (lane === this.runner) this.wasCancelled = true;
    else this.notice = { lines: ['Cancelled. What was still being read is not taken in.'] };
    this.lookSoon(0);
  }

  show(zone: Zone, id: string): void {
    void this.attempt(this.reader, zone, 'Reading', async (call) => {
      this.reading = await call('reading', this.desk, id);
    });
  }

  hideReading(): void {
    this.reading = undefined;
    this.onChange();
  }

  /** The desk as it is, or as it was for an answer. */
  saveStudy(of?: Answered): void {
    void this.attempt(this.reader, of ? 'answer' : 'question', 'Saving', async (call) => {
      const { desk } = of ?? this;
      const answer = of ?? (this.answer?.desk === desk ? this.answer : undefined);
      download('study.zip', await call('studyZip', desk, answer?.files));
      if (desk === this.desk) this.saved = desk;
      if (answer) answer.isSaved = true;
    });
  }

  saveReport(answer: Answered): void {
    void this.attempt(this.reader, 'answer', 'Saving', async (call) => {
      const files = new Map(Array.from(answer.files, ([name, bytes]) => [`report/${name}`, bytes]));
      download('report.zip', await call('zip', files));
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

  private async takeIn(arrival: Arrival, call: Call): Promise<void> {
    const { drops = [], texts = [], tables = [], library, remarks } = arrival;
    const names = [
      ...drops.map(nameOfDrop),
      ...[...texts, ...tables, library ?? []].flat().map(({ path }) => path),
    ];
    if (names.length === 0) return;
    const label = `dropping ${names.length > 1 ? counted(names.length, 'item') : names[0]}`;
    // The survey refuses what passes a limit of the whole. Meanwhile the user may go on.
    for (;;) {
      const before = this.desk;
      const result = placed(before, arrival);
      const survey = await call('survey', result.desk);
      if (before !== this.desk) continue;
      this.survey = survey;
      this.surveyed = result.desk;
      this.place(label, result, remarks);
      if (result.replaced.length > 0 && !library)
        this.notice!.keepBoth = () => this.place('keeping both', placed(before, arrival, true));
      return;
    }
  }

  private place(label: string, { desk, replaced }: Placed, remarks: string[] = []): void {
    const endsDemo = isSynthetic(this.desk) && !isSynthetic(desk);
    this.steps.record(this.state, label);
    this.moveTo({ desk, piece: endsDemo ? {} : this.state.piece });
    this.notice = {
      lines: [
        ...(endsDemo ? ['Your texts take the place of the demo’s.'] : []),
        ...(replaced.length > 0 ? [replacedLine(replaced)] : []),
        ...remarks,
      ],
    };
  }

  private begin(label: string, desk: Desk): void {
    this.steps.record(this.state, label);
    this.saved = desk;
    this.moveTo({ desk, piece: {} });
  }

  private moveTo(state: State, pause = 0): void {
    if (state.piece !== this.state.piece) this.runner.cancel();
    this.state = state;
    this.errors = {};
    this.notice = undefined;
    this.lookSoon(pause);
  }

  private lookSoon(pause: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.timer = undefined;
      this.reader
        .run('page', 'Reading', (call) => this.look(this.desk, call))
        .catch((error: unknown) => this.fail('page', error));
    }, pause);
    this.onChange();
  }

  private async look(desk: Desk, call: Call): Promise<void> {
    const keys = ['corpus', 'tables', 'texts', 'pasted', 'citations'] as const;
    if (keys.some((key) => desk[key] !== this.surveyed[key])) this.survey = await call('survey', desk);
    this.surveyed = desk;
  }

  private attempt(
    lane: Lane,
    place: PageArea,
    label: string,
    job: (call: Call) => Promise<void>,
  ): Promise<void> {
    this.errors = { ...this.errors, [place]: undefined };
    this.wasCancelled = false;
    return lane.run(place, label, job).catch((error: unknown) => this.fail(place, error));
  }

  private fail(place: PageArea, error: unknown): void {
    if (!(error instanceof Cancelled)) this.errors = { ...this.errors, [place]: [(error as Error).message] };
    this.onChange();
  }
}
