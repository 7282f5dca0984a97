/** The commands on single words, codes, polynomials and curves. */
import { type Command, Option } from 'commander';
import {
  CODE,
  example,
  JSON_FLAG,
  positive,
  whole,
  withDecoder,
  withInputFormats,
  withLimits,
  WORD_FORMATS,
} from './flags.js';

const MODULUS = ['--modulus <modulus>', "the field's modulus, such as 0x11d or x^4+x+1"] as const;

function withWordFormats(command: Command, formats = WORD_FORMATS, inputOnly: string[] = []): Command {
  return withInputFormats(command, [...formats, ...inputOnly])
    .addOption(new Option('--output <format>', 'the output format').choices(formats).default('decimal'))
    .addOption(new Option(...JSON_FLAG).conflicts('output'));
}

function withFrames(command: Command): Command {
  return command
    .option('--stream', 'take input of any length, and shorten its last block')
    .option('--interleave <I>', 'frames of I codewords, in which symbol j belongs to row j mod I', positive);
}

export function addWordCommands(program: Command): void {
  const encode = program
    .command('encode')
    .description('encode messages, and damage them if asked')
    .argument('[file]', 'the messages (default: standard input)')
    .requiredOption(...CODE)
    .option('-m, --message <symbols>', 'a message, in place of a file')
    .option('--errors <count>', 'put this many random errors in each codeword', whole)
    .option('--erasures <count>', 'erase this many other positions', whole)
    .option('--seed <text>', 'the seed of the damage', '1');
  withWordFormats(withFrames(encode))
    .addHelpText(
      ...example(
        'rs-lab encode -c rs:15,3 -m "1 2 3" --errors 8 | rs-lab decode -c rs:15,3 -r 8',
        'rs-lab encode -c rs:255,223 --stream --input bytes --output bytes photo.jpg > photo.rs',
      ),
    )
    .action(async (file, flags) => (await import('../encode.js')).encode(file, flags));

  const decode = program
    .command('decode')
    .description('list every codeword near each received word, with its errors as positions from 0')
    .argument('[file]', 'the words, with ? for an erasure (default: standard input)')
    .requiredOption(...CODE)
    .option('-w, --word <symbols>', 'a word, in place of a file')
    .option('--erased <positions>', 'positions, from 0, to erase in every word: 3,7,10:14')
    .option('--high-bit-first', "with --input llr: each symbol's ratios start at its highest bit");
  withWordFormats(withFrames(withDecoder(decode)), undefined, ['llr', 'reliabilities'])
    .addOption(
      new Option('--print <part>', "print only this part of each word's closest candidate")
        .choices(['message', 'codeword'])
        .conflicts('json'),
    )
    .option('--keep-going', 'with --print: pass on a block with no single answer as it came, and exit with status 1')
    .addHelpText(
      ...example(
        'rs-lab decode --code ccsds --radius 17 words.txt',
        'rs-lab decode --code rs:255,223 --stream --input bytes --output bytes --print message photo.rs',
        'rs-lab decode --code qr:1-H --algorithm exhaustive --radius 13 words.txt',
        'rs-lab decode --code rs:255,64 --algorithm hidden-derivative --radius 129 words.txt',
        'rs-lab decode --code rs:31,15 --input llr --list-size 8 ratios.txt',
      ),
    )
    .action(async (file, flags) => (await import('../decode.js')).decode(file, flags));

  const recover = program
    .command('recover')
    .description('list every codeword that meets enough of the sets of symbols given for its positions')
    .argument('[file]', 'a line for each position, with ? for an empty set (default: standard input)')
    .requiredOption(...CODE)
    .option('--sets <sets>', 'the sets, parted by |, in place of a file')
    .option(
      '-t, --agreements <n>',
      'the number of sets to meet (default: the least that takes about a second)',
      positive,
    );
  withWordFormats(withLimits(recover), ['decimal', 'hex'])
    .addHelpText(...example('rs-lab recover -c grs:5,2,field=7 --sets "2 5 | 4 5 | 3 5 | 0 5 | ?"'))
    .action(async (file, flags) => (await import('../recover.js')).recover(file, flags));

  program
    .command('code')
    .description('give the parameters of a code, and its matrices and weights if asked')
    .argument('[code]', 'as for --code')
    .option(...CODE)
    .option('--generator', 'print the generator matrix, as linear:FILE reads it')
    .option('--parity-check', 'print a parity-check matrix, as linear:parityCheck=FILE reads it')
    .option('--weights', 'print the number of codewords of each weight')
    .option(...JSON_FLAG)
    .addHelpText(
      ...example('rs-lab code extended:bch:23,12 --weights', 'rs-lab code dual:hermitian:2,4 --generator > G.txt'),
    )
    .action(async (text, flags) => (await import('../code.js')).code(text, flags));

  program
    .command('roots')
    .description('find the power series y(x) with Q(x, y) = 0, or every branch of that curve')
    .argument('[Q]', 'Q as text or JSON, or a file that holds it (default: standard input)')
    .option('-f, --field <field>', 'QQ (the default), or a finite field: 101, 2^8, GF(256)')
    .option(...MODULUS)
    .option('-t, --terms <n>', 'the first n terms of each root (default: 10)', positive)
    .addOption(
      new Option('-p, --precision <d>', 'all solutions of Q = 0 modulo x^d').argParser(whole).conflicts('terms'),
    )
    .option('--puiseux', 'all roots: with poles, fractional exponents and algebraic coefficients too')
    .option('--centre <c>', 'expand about x = c, or infinity (default: 0)')
    .addOption(new Option('--center <c>').hideHelp().conflicts('centre'))
    .option('--unknown <name>', 'the variable to solve for, where Q is not in x and y')
    .addOption(
      new Option('-a, --algorithm <name>', 'the root finder').choices(['fast', 'alekhnovich', 'roth-ruckenstein']),
    )
    .option(...JSON_FLAG)
    .addHelpText(
      ...example(
        'rs-lab roots "x*y^2 - y + 1" --terms 8',
        'rs-lab roots "y^2 - (1+x)" -f 101 --precision 6',
        'rs-lab roots "w^2 - z^3 + z" --unknown w --puiseux --centre infinity',
      ),
    )
    .action(async (text, flags) => (await import('../roots.js')).roots(text, flags));

  program
    .command('curve')
    .description('give the genus and the places of a curve, and the parameters of the code of a divisor')
    .argument(
      '[equation]',
      'text in x and y, a file that holds it (default: standard input), or klein, suzuki:Q, gk:Q or hermitian:Q',
    )
    .option('-f, --field <field>', 'a finite field: 101, 2^8, GF(256)')
    .option(...MODULUS)
    .option('--degree <d>', 'list the places of this degree (default: 1, the rational ones)', positive)
    .option('--divisor <divisor>', 'such as "3*(0, 0) + 2*infinity - zeroOf(1/x, y/x)"')
    .option('--differential', 'with --divisor: the differential code, which is the dual of the evaluation code')
    .option(...JSON_FLAG)
    .addHelpText(
      ...example(
        'rs-lab curve "x^3*y + y^3 + x" --field 8 --divisor "7*(0, 0)"',
        'rs-lab curve "y^2 = x^5 + 1" --field 7 --degree 2',
        'rs-lab curve suzuki:8 --divisor "40*infinity" --differential',
      ),
    )
    .action(async (text, flags) => (await import('../curve.js')).curve(text, flags));
}
