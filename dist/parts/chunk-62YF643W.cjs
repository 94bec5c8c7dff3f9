'use strict';
var e=require("node:os"),o=require("node:path");function s(r=process.env){return(0,o.resolve)(r.CLAUDE_CONFIG_DIR||(0,o.join)(n(r),".claude"))}function n(r){return(process.platform==="win32"?r.USERPROFILE:r.HOME)||(0,e.homedir)()||(0,e.userInfo)().homedir}module.exports={__esModule:!0,get a(){return s}};
