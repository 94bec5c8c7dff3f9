import type { Preset, Request } from './request.ts';

const AGENT_STEPS: Record<Preset, string[]> = {
  researcher: [
    'Restate the question, and decide what would answer it.',
    'Search the project first, then the web.',
    'Report the answer, its sources, and what is still unknown.',
  ],
  writer: [
    'Read the material, and two similar files for their style.',
    'Write what was asked for, and nothing else.',
    'Report the files written, and any claim that you could not check.',
  ],
  implementer: [
    'Read the code concerned, and its tests.',
    'Make the smallest change that does the job, and run the tests.',
    'Report the files changed, and what the tests printed.',
  ],
  reviewer: [
    'Read what you were given, and what it depends on.',
    'Check each suspicion against the code. Edit nothing.',
    'Report each finding, the worst first: file and line, consequence, repair.',
  ],
};

const GENERAL_STEPS = [
  'Read what the task concerns. If something essential is missing, say so and stop.',
  'Carry out the task.',
  'Check the result, and report what was done and what is left.',
];

/** The given body or a skeleton, then the constraints. */
export function bodyOf(request: Request): string {
  const { kind, body, options } = request;
  const blocks = [
    ...(body === undefined ? [`# ${titleOf(request.name)}`] : []),
    // A rule has no field for its description.
    ...(kind === 'rule' && options.description ? [options.description.trim()] : []),
    ...(body === undefined ? skeletonOf(request) : [body]),
    ...constraints('Hard constraints', 'Never break these.', options.hard),
    ...constraints('Soft constraints', 'Follow these, or say why you did not.', options.soft),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function skeletonOf({ kind, options }: Request): string[] {
  if (kind === 'rule') {
    const isEmpty = !options.hard?.length && !options.soft?.length;
    return isEmpty ? ['- Follow the conventions of the neighbouring files.'] : [];
  }
  const preset = options.preset ?? (options.tools?.length ? undefined : 'reviewer');
  const steps = kind === 'agent' && preset ? AGENT_STEPS[preset] : GENERAL_STEPS;
  return [
    ...(options['argument-hint'] ? ['Input: $ARGUMENTS'] : []),
    '## Steps',
    steps.map((step, index) => `${index + 1}. ${step}`).join('\n'),
  ];
}

function constraints(heading: string, lead: string, items: string[] = []): string[] {
  const list = items.map((item) => `- ${item.trim().replaceAll('\n', '\n  ')}`);
  return list.length > 0 ? [`## ${heading}`, lead, list.join('\n')] : [];
}

function titleOf(name: string): string {
  return name.replace(/[-/]/g, ' ').replace(/^./, (first) => first.toUpperCase());
}
