'use strict';
var e="120000",r="160000";module.exports={__esModule:!0,get a(){return e},get b(){return r}};
