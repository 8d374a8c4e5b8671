#!/usr/bin/env node
import { main } from "./main.js";

const status = await main(process.argv.slice(2));
// After a signal, rows still queued for a stalled pipe must not keep the process alive.
if (status > 128) process.exit(status);
process.exitCode = status;
