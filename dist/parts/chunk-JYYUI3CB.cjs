'use strict';
var e=".claude/incomplete-task";module.exports={__esModule:!0,get a(){return e}};
