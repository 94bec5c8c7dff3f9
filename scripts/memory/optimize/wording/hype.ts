import { GLUE, phrases, vocabulary } from './vocabulary.ts';

export const HYPE = phrases(
  `
  revolution\\w*|cutting[- ]edge|state[- ]of[- ]the[- ]art|world[- ]class|best[- ]in[- ]class|next[- ]gen\\w*
  industry[- ]leading|market[- ]leading|game[- ]chang\\w+|ground-?breaking|award[- ]winning|enterprise[- ]grade
  blazing\\w*(?:[- ]fast)?|lightning[- ]fast|seamless\\w*|effortless\\w*|unparalleled|unmatched|unrivall?ed|unprecedented
  innovat\\w+|delight\\w*|empower\\w*|supercharg\\w+|amazing|awesome|incredibl\\w|stunning|beautiful\\w*|exceptional
  passion\\w*|proud\\w*|pride|thrilled|excit\\w+|excellence|our (?:mission|vision)|loved by|trusted by|battle[- ]tested|future[- ]proof
  welcome to|thank you|thanks for|happy (?:coding|hacking)|like never before|second to none|powerful|intuitive`,
  'g',
);

export const AROUND_HYPE = vocabulary(
  GLUE,
  `platform product solution application app tool software system project codebase repository code technology stack architecture
  team people user customer client business company organization developer engineer community everyone world industry market enterprise
  experience performance reliability quality scale scalability productivity value success future way work journey feature design interface integration
  modern fast robust scalable flexible reliable secure elegant simple easy great best better ultimate leading truly highly top latest
  build built craft create deliver provide offer bring help enable transform redefine change leverage combine achieve unlock grow drive push set
  believe love strive committed dedicated trust choose join contribute contributing being part here glad hope enjoy
  thousands millions hundreds around across worldwide globe global everywhere size ground up day what how why who which do about just
  mission vision goal potential full new standard boundaries possible care deeply heart everything together their things`,
);
