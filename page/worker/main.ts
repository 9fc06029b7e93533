// A worker: answers the window's requests in turn.
import { describeError } from '../../pipeline/errors.js';
import type { Services, ToWorker } from '../messages.js';
import { put } from '../node/disk.js';
import { answer } from './answer.js';
import { send } from './progress.js';
import { receive } from './receive.js';
import { studyZip, zip } from './saving.js';
import { shelf } from './shelf.js';
import { studyFiles } from './study.js';
import { reading, survey } from './survey.js';

const services: Services = { receive, survey, reading, study: studyFiles, answer, studyZip, zip };

// All requests use the one disk, so none starts before the last has ended.
let turn = Promise.resolve();

onmessage = ({ data }: MessageEvent<ToWorker>) => {
  turn = turn.then(async () => {
    if ('stored' in data) return data.stored.forEach((bytes, file) => put(file, bytes));
    if ('shelved' in data) return data.shelved.forEach((bytes, id) => shelf.set(id, bytes));
    try {
      send({ call: data.call, result: await Reflect.apply(services[data.service], undefined, data.args) });
    } catch (error) {
      send({ call: data.call, error: describeError(error) });
    }
  });
};
