'use strict';
function e(){return process.platform==="darwin"?"/Library/Application Support/ClaudeCode":process.platform==="win32"?"C:\\Program Files\\ClaudeCode":"/etc/claude-code"}module.exports={__esModule:!0,get a(){return e}};
