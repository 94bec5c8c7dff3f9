'use strict';
var o=require("node:os"),e=require("node:path");function t(r=process.env){return(0,e.resolve)(r.CLAUDE_CONFIG_DIR||(0,e.join)(r.HOME||(0,o.homedir)(),".claude"))}module.exports={__esModule:!0,get a(){return t}};
