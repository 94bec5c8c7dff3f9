'use strict';
function t(e){return/^[\w@%+:,./-]+$/.test(e)?e:`'${e.replaceAll("'",String.raw`'\''`)}'`}module.exports={__esModule:!0,get a(){return t}};
