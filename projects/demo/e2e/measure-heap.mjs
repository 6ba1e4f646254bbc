// Prints the bytes that stay on the heap per server render. It needs --expose-gc, and a process of
// its own, as the test runner keeps a record of every promise.
import { setTimeout } from 'node:timers/promises';
import { getHeapCodeStatistics } from 'node:v8';
import { serveDemo } from './serve.mjs';
import { BAG } from './support.mjs';

const RENDERS = 2000;
const demo = await serveDemo({ ssr: true, catalogs: 'http' });

async function render(lang) {
  const response = await fetch(`${demo.url}${BAG[lang]}`);
  if (!(await response.text()).includes(`<html lang="${lang}"`)) throw new Error('Not rendered.');
}

async function heapAfter(renders) {
  for (let done = 0; done < renders; done += 5) {
    await Promise.all(['en', 'de', 'ar', 'de', 'ar'].map(render));
  }
  // What fetch holds is let go only by finalizers.
  for (let round = 0; round < 3; round++) await setTimeout(100, globalThis.gc());
  // V8 goes on compiling for thousands of renders, and keeps that code on the heap.
  return process.memoryUsage().heapUsed - getHeapCodeStatistics().code_and_metadata_size;
}

const warm = await heapAfter(500);
console.log(Math.round(((await heapAfter(RENDERS)) - warm) / RENDERS));
await demo.close();
