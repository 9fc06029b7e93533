// The worker: answers the window's requests in turn.
import { describeError } from '../../pipeline/errors.js';
import type { Services, ToWorker } from '../messages.js';
import { put } from '../node/disk.js';
import { answer } from './answer.js';
import { send } from './progress.js';
import { receive } from './receive.js';
import { studyZip, zip } from './saving.js';
import { reading, survey } from './survey.js';

const services: Services = { receive, survey, reading, answer, studyZip, zip };

// All requests use the one disk, so none starts before the last has ended.
let turn = Promise.resolve();

onmessage = ({ data }: MessageEvent<ToWorker>) => {
  turn = turn.then(async () => {
    if ('stored' in data) return data.stored.forEach((blob, file) => put(file, blob));
    try {
      send({ call: data.call, result: await Reflect.apply(services[data.service], undefined, data.args) });
    } catch (error) {
      send({ call: data.call, error: describeError(error) });
    }
  });
};
