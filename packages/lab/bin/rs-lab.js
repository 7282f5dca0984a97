#!/usr/bin/env node
// npm links a command only if its file exists at install time, which in a checkout is before the build.
import '../dist/cli.js';
