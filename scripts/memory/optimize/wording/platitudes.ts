// Advice that is true of every project. A choice that teams make differently does not belong here:
// tests first, no comments, composition over inheritance, early returns.
import { GLUE, phrases, vocabulary } from './vocabulary.ts';

const GOOD =
  '(?:clean|clear|readable|maintainable|efficient|good|high[- ]quality|quality|robust|secure|reusable|modular|elegant|simple|testable|scalable|performant|idiomatic|understandable|self[- ]\\w+|well[- ]\\w+)';
const NOT = "(?:avoid|never|no|don't|do not)";
const FEW = "(?:[\\w'-]+,? ){0,4}?";

export const PLATITUDES = phrases(
  `
  this (?:file|document) (?:provides|contains|gives) ${FEW}(?:guidance|instructions|context|guidelines) (?:to|for) (?:claude code|claude|ai \\w+|coding agents|agents)(?: \\(claude\\.ai/code)?
  (?:you are|act as) an? ${FEW}(?:assistant|engineer|developer|programmer)
  (?:write|writing|produce|deliver|strive for|aim for|value) ${FEW}${GOOD},? ${FEW}(?:code|software)
  (?:code|it|things|solutions) (?:(?:should|must) (?:always )?be |(?:that )?is )?(?:${GOOD}|easy to \\w+|dry)
  (?:best|good|secure coding) practices?|industry standards?|clean code|separation of concerns
  (?:solid|dry|kiss|yagni) principles?|^(?:follow |apply )?(?:solid|dry|kiss|yagni)
  don't repeat yourself|do not repeat yourself|keep it simple(?:,? stupid)?|you (?:aren't|ain't) (?:gonna|going to) need it
  single responsibility|do (?:only )?one thing(?: only)?|boy scout rule|leave ${FEW}(?:better|cleaner) than you found it
  (?:meaningful|descriptive|clear|good|sensible|helpful|informative) ${FEW}(?:names?|naming|commit messages?|error messages?)
  (?:names|commit messages) should be (?:meaningful|descriptive|clear)
  (?:functions?|methods?|classes|commits|pull requests|prs|changes) (?:should be )?(?:small|short|focused)(?: and atomic)?|small,? (?:and )?focused
  handle ${FEW}(?:errors?|exceptions?|edge cases) (?:gracefully|properly|appropriately|correctly)
  (?:proper|appropriate|good|robust|graceful) error handling|(?:consider|handle|think about|cover) ${FEW}edge cases
  (?:comment|document|comments (?:for|to|on|where)|explain) ${FEW}(?:complex|complicated|tricky)|(?:comments?|document) ${FEW}(?:where|when|as) (?:necessary|needed|appropriate)
  (?:comment|document|test) your (?:code|changes|work)|(?:good|comprehensive|thorough|meaningful) tests|test ${FEW}thoroughly
  ${NOT} ${FEW}(?:premature optimi[sz]ations?|optimi[sz]e prematurely|over-?engineer\\w*|duplication|duplicat\\w+ code|repeating (?:yourself|code)|magic numbers|deep nesting|deeply nested|unnecessary complexity|code smells|bugs|reinvent\\w* the wheel|technical debt|dead code)
  (?:strive|aim) for (?:simplicity|clarity|quality|readability|excellence)|(?:readable|clear|simple) (?:code )?over clever|(?:performance|security|simplicity) matters
  comments? ${FEW}(?:not obvious|non-obvious)|use version control
  premature optimi[sz]ation is the root of all evil
  (?:readability|clarity|simplicity) (?:over|above) (?:cleverness|complexity)|(?:readability|quality) (?:counts|matters)
  think ${FEW}(?:(?:step[- ]by[- ]step|carefully)(?: before \\w+ing)?|before you \\w+|before \\w+ing)|do your best|take your time|double[- ]check your work(?: before finishing)?|attention to detail
  be (?:helpful|careful|thorough|professional|consistent|respectful(?: and constructive)?|mindful|accurate)
  (?:consider|think about|prioriti[sz]e|pay attention to) (?:the )?(?:performance|security|readability|maintainability|scalability|quality)
  (?:performance|security|quality|readability|maintainability) in mind
  (?:security|performance|testing|quality|documentation|consistency|readability) is ${FEW}(?:important|key|essential|crucial|paramount|priority)
  refactor ${FEW}(?:when|as|where) (?:needed|necessary|appropriate)
  (?:code|it|everything) works|code is read more (?:often )?than it is written|fail gracefully
  (?:be|stay) consistent|consistent (?:naming|formatting|style)|good (?:test coverage|documentation)|principle of least (?:surprise|astonishment)
  (?:break|split) (?:down |up )?(?:large|complex|big) (?:problems|tasks|functions) into smaller(?: \\w+)?|optimi[sz]e for readability
  comments should explain why,? not what|explain (?:the )?why,? not (?:the )?what|${NOT} (?:silently )?(?:swallow|ignore) (?:errors|exceptions)(?: silently)?
  ${NOT} (?:build|add|implement) ${FEW}you don't need(?: yet)?|${NOT} (?:write )?(?:overly|needlessly|unnecessarily) (?:complex|complicated|clever)
  ${NOT} copy(?: and |[-/ ])past\\w+|(?:refactor|extract) (?:duplicated?|repeated|common) (?:code|logic)|explicit is better than implicit|simple is better than complex
  (?:delete|remove) (?:dead|unused|commented[- ]out) code(?: before committing)?|names (?:that |should )?(?:reveal|convey|express) (?:their )?(?:intent|purpose)
  (?:follow|match|respect) (?:the )?(?:existing|established|surrounding) (?:code )?(?:patterns|conventions|style)
  keep (?:the )?(?:comments|documentation|docs) (?:up[- ]to[- ]date|current|accurate)|(?:measure|profile) before (?:you )?optimi[sz]\\w+
  (?:errors?|error messages) should be (?:clear|helpful|meaningful|descriptive)(?: and actionable)?|log errors with (?:enough |sufficient )?context(?: for debugging)?
  review your (?:own )?(?:code|changes|work)(?: before (?:requesting review|submitting))?
  tests? (?:should be |must be )?(?:(?:fast|independent|isolated|deterministic|repeatable),? ?(?:and )?){2,4}|test (?:edge|error) cases(?: and error conditions)?
  each test should (?:test|verify|check) (?:only )?one (?:thing|behaviou?r)|(?:cover|test) (?:both )?(?:the )?happy paths? and (?:failure|error|edge) (?:cases|paths)
  (?:appropriate|proper|correct) (?:log levels|http status codes|data structures)|catch specific exceptions|avoid unnecessary (?:re-?renders|computations?)
  with (?:deep|extensive|strong) (?:knowledge|expertise|experience) (?:of|in)(?: modern)?(?: web| software)? development|care (?:deeply )?about (?:code )?quality`,
  'g',
);

/** What may stand around a platitude without adding anything to it. */
export const AROUND_PLATITUDES = vocabulary(
  GLUE,
  `follow apply adhere keep write add try strive aim prefer favor favour remember maintain implement provide give choose
  practice principle guideline general generally important essential crucial good great well best better clean clear concise simple small
  focused readable maintainable efficient reusable modular robust secure understandable descriptive meaningful consistent proper appropriate
  easy easier understand read reading reason future other others people developer engineer team everyone human self yourself
  code codebase coding software programming engineering development repository project work working logic solution
  variable function method class constant name naming parameter thing one purpose intent convey reveal describe explain what why how do does
  quality readability maintainability performance security scalability simplicity clarity consistency implication
  when where whenever wherever possible needed necessary time times throughout about who which mean help helpful because
  expert senior experienced high solid dry kiss yagni industry standard established modern change feature design pattern error handling
  correctly expected thoroughly carefully problem instead named convention right short single case edge failure message comment
  piece part step approach mindful mind craft care pride professional testable extensible flexible reliable efficient elegant
  user value clearly everything something doubt around`,
);
