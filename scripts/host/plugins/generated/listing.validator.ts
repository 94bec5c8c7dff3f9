// @ts-nocheck
// Generated from listing.schema.ts by `pnpm generate`.
export default validate10 as import('../../../syntax/schema.ts').Validator;
const schema11 = {"type":"object","required":["source"],"properties":{"source":{"type":["string","object"],"required":["source"],"properties":{"source":{"enum":["github","url","git-subdir","npm","archive","command"]}},"allOf":[{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["github"]}}},"then":{"type":"object","required":["repo"],"properties":{"repo":{"type":"string"},"ref":{"type":"string"},"sha":{"type":"string","pattern":"^[0-9a-f]{40}$","x-expected":"a full commit hash of 40 lower-case characters"}}}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["url"]}}},"then":{"type":"object","required":["url"],"properties":{"url":{"type":"string"},"ref":{"type":"string"},"sha":{"type":"string","pattern":"^[0-9a-f]{40}$","x-expected":"a full commit hash of 40 lower-case characters"}}}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["git-subdir"]}}},"then":{"type":"object","required":["url","path"],"properties":{"url":{"type":"string"},"path":{"type":"string"},"ref":{"type":"string"},"sha":{"type":"string","pattern":"^[0-9a-f]{40}$","x-expected":"a full commit hash of 40 lower-case characters"}}}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["npm"]}}},"then":{"type":"object","required":["package"],"properties":{"package":{"type":"string"},"version":{"type":"string"}}}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["archive"]}}},"then":{"type":"object","required":["url"],"properties":{"url":{"type":"string","pattern":"^https://","x-expected":"an https URL"}}}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["command"]}}},"then":{"type":"object","required":["command"],"properties":{"command":{"type":"string"},"timeout":{"type":"integer"}}}}]},"category":{"type":"string"},"tags":{"type":"array","items":{"type":"string"}},"strict":{"type":"boolean"}}};
const pattern0 = new RegExp("^[0-9a-f]{40}$", "u");
const pattern3 = new RegExp("^https://", "u");

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.source === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "source"},message:"must have required property '"+"source"+"'",schema:schema11.required,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.source !== undefined){
let data0 = data.source;
if((typeof data0 !== "string") && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){
const err1 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/type",keyword:"type",params:{type: schema11.properties.source.type},message:"must be string,object",schema:schema11.properties.source.type,parentSchema:schema11.properties.source,data:data0};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
const _errs4 = errors;
let valid2 = true;
const _errs5 = errors;
if(errors === _errs5){
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
let missing0;
if((data0.source === undefined) && (missing0 = "source")){
const err2 = {};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
else {
if(data0.source !== undefined){
if(!(data0.source === "github")){
const err3 = {};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
}
else {
const err4 = {};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
var _valid0 = _errs5 === errors;
errors = _errs4;
if(vErrors !== null){
if(_errs4){
vErrors.length = _errs4;
}
else {
vErrors = null;
}
}
if(_valid0){
const _errs8 = errors;
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(data0.repo === undefined){
const err5 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/0/then/required",keyword:"required",params:{missingProperty: "repo"},message:"must have required property '"+"repo"+"'",schema:schema11.properties.source.allOf[0].then.required,parentSchema:schema11.properties.source.allOf[0].then,data:data0};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data0.repo !== undefined){
let data2 = data0.repo;
if(typeof data2 !== "string"){
const err6 = {instancePath:instancePath+"/source/repo",schemaPath:"#/properties/source/allOf/0/then/properties/repo/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[0].then.properties.repo.type,parentSchema:schema11.properties.source.allOf[0].then.properties.repo,data:data2};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
if(data0.ref !== undefined){
let data3 = data0.ref;
if(typeof data3 !== "string"){
const err7 = {instancePath:instancePath+"/source/ref",schemaPath:"#/properties/source/allOf/0/then/properties/ref/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[0].then.properties.ref.type,parentSchema:schema11.properties.source.allOf[0].then.properties.ref,data:data3};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data0.sha !== undefined){
let data4 = data0.sha;
if(typeof data4 === "string"){
if(!pattern0.test(data4)){
const err8 = {instancePath:instancePath+"/source/sha",schemaPath:"#/properties/source/allOf/0/then/properties/sha/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{40}$"},message:"must match pattern \""+"^[0-9a-f]{40}$"+"\"",schema:"^[0-9a-f]{40}$",parentSchema:schema11.properties.source.allOf[0].then.properties.sha,data:data4};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
else {
const err9 = {instancePath:instancePath+"/source/sha",schemaPath:"#/properties/source/allOf/0/then/properties/sha/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[0].then.properties.sha.type,parentSchema:schema11.properties.source.allOf[0].then.properties.sha,data:data4};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
else {
const err10 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/0/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.source.allOf[0].then.type,parentSchema:schema11.properties.source.allOf[0].then,data:data0};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
var _valid0 = _errs8 === errors;
valid2 = _valid0;
}
if(!valid2){
const err11 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/0/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema11.properties.source.allOf[0].if,parentSchema:schema11.properties.source.allOf[0],data:data0};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
const _errs17 = errors;
let valid5 = true;
const _errs18 = errors;
if(errors === _errs18){
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
let missing1;
if((data0.source === undefined) && (missing1 = "source")){
const err12 = {};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
else {
if(data0.source !== undefined){
if(!(data0.source === "url")){
const err13 = {};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
}
else {
const err14 = {};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
var _valid1 = _errs18 === errors;
errors = _errs17;
if(vErrors !== null){
if(_errs17){
vErrors.length = _errs17;
}
else {
vErrors = null;
}
}
if(_valid1){
const _errs21 = errors;
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(data0.url === undefined){
const err15 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/1/then/required",keyword:"required",params:{missingProperty: "url"},message:"must have required property '"+"url"+"'",schema:schema11.properties.source.allOf[1].then.required,parentSchema:schema11.properties.source.allOf[1].then,data:data0};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(data0.url !== undefined){
let data6 = data0.url;
if(typeof data6 !== "string"){
const err16 = {instancePath:instancePath+"/source/url",schemaPath:"#/properties/source/allOf/1/then/properties/url/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[1].then.properties.url.type,parentSchema:schema11.properties.source.allOf[1].then.properties.url,data:data6};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
if(data0.ref !== undefined){
let data7 = data0.ref;
if(typeof data7 !== "string"){
const err17 = {instancePath:instancePath+"/source/ref",schemaPath:"#/properties/source/allOf/1/then/properties/ref/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[1].then.properties.ref.type,parentSchema:schema11.properties.source.allOf[1].then.properties.ref,data:data7};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
if(data0.sha !== undefined){
let data8 = data0.sha;
if(typeof data8 === "string"){
if(!pattern0.test(data8)){
const err18 = {instancePath:instancePath+"/source/sha",schemaPath:"#/properties/source/allOf/1/then/properties/sha/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{40}$"},message:"must match pattern \""+"^[0-9a-f]{40}$"+"\"",schema:"^[0-9a-f]{40}$",parentSchema:schema11.properties.source.allOf[1].then.properties.sha,data:data8};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
else {
const err19 = {instancePath:instancePath+"/source/sha",schemaPath:"#/properties/source/allOf/1/then/properties/sha/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[1].then.properties.sha.type,parentSchema:schema11.properties.source.allOf[1].then.properties.sha,data:data8};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
}
else {
const err20 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/1/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.source.allOf[1].then.type,parentSchema:schema11.properties.source.allOf[1].then,data:data0};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
var _valid1 = _errs21 === errors;
valid5 = _valid1;
}
if(!valid5){
const err21 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/1/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema11.properties.source.allOf[1].if,parentSchema:schema11.properties.source.allOf[1],data:data0};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
const _errs30 = errors;
let valid8 = true;
const _errs31 = errors;
if(errors === _errs31){
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
let missing2;
if((data0.source === undefined) && (missing2 = "source")){
const err22 = {};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
else {
if(data0.source !== undefined){
if(!(data0.source === "git-subdir")){
const err23 = {};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
}
}
else {
const err24 = {};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
var _valid2 = _errs31 === errors;
errors = _errs30;
if(vErrors !== null){
if(_errs30){
vErrors.length = _errs30;
}
else {
vErrors = null;
}
}
if(_valid2){
const _errs34 = errors;
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(data0.url === undefined){
const err25 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/2/then/required",keyword:"required",params:{missingProperty: "url"},message:"must have required property '"+"url"+"'",schema:schema11.properties.source.allOf[2].then.required,parentSchema:schema11.properties.source.allOf[2].then,data:data0};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
if(data0.path === undefined){
const err26 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/2/then/required",keyword:"required",params:{missingProperty: "path"},message:"must have required property '"+"path"+"'",schema:schema11.properties.source.allOf[2].then.required,parentSchema:schema11.properties.source.allOf[2].then,data:data0};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
if(data0.url !== undefined){
let data10 = data0.url;
if(typeof data10 !== "string"){
const err27 = {instancePath:instancePath+"/source/url",schemaPath:"#/properties/source/allOf/2/then/properties/url/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[2].then.properties.url.type,parentSchema:schema11.properties.source.allOf[2].then.properties.url,data:data10};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
if(data0.path !== undefined){
let data11 = data0.path;
if(typeof data11 !== "string"){
const err28 = {instancePath:instancePath+"/source/path",schemaPath:"#/properties/source/allOf/2/then/properties/path/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[2].then.properties.path.type,parentSchema:schema11.properties.source.allOf[2].then.properties.path,data:data11};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
if(data0.ref !== undefined){
let data12 = data0.ref;
if(typeof data12 !== "string"){
const err29 = {instancePath:instancePath+"/source/ref",schemaPath:"#/properties/source/allOf/2/then/properties/ref/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[2].then.properties.ref.type,parentSchema:schema11.properties.source.allOf[2].then.properties.ref,data:data12};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
if(data0.sha !== undefined){
let data13 = data0.sha;
if(typeof data13 === "string"){
if(!pattern0.test(data13)){
const err30 = {instancePath:instancePath+"/source/sha",schemaPath:"#/properties/source/allOf/2/then/properties/sha/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{40}$"},message:"must match pattern \""+"^[0-9a-f]{40}$"+"\"",schema:"^[0-9a-f]{40}$",parentSchema:schema11.properties.source.allOf[2].then.properties.sha,data:data13};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
}
else {
const err31 = {instancePath:instancePath+"/source/sha",schemaPath:"#/properties/source/allOf/2/then/properties/sha/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[2].then.properties.sha.type,parentSchema:schema11.properties.source.allOf[2].then.properties.sha,data:data13};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
}
else {
const err32 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/2/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.source.allOf[2].then.type,parentSchema:schema11.properties.source.allOf[2].then,data:data0};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
var _valid2 = _errs34 === errors;
valid8 = _valid2;
}
if(!valid8){
const err33 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/2/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema11.properties.source.allOf[2].if,parentSchema:schema11.properties.source.allOf[2],data:data0};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
const _errs45 = errors;
let valid11 = true;
const _errs46 = errors;
if(errors === _errs46){
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
let missing3;
if((data0.source === undefined) && (missing3 = "source")){
const err34 = {};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
else {
if(data0.source !== undefined){
if(!(data0.source === "npm")){
const err35 = {};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
}
}
}
else {
const err36 = {};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
}
var _valid3 = _errs46 === errors;
errors = _errs45;
if(vErrors !== null){
if(_errs45){
vErrors.length = _errs45;
}
else {
vErrors = null;
}
}
if(_valid3){
const _errs49 = errors;
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(data0.package === undefined){
const err37 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/3/then/required",keyword:"required",params:{missingProperty: "package"},message:"must have required property '"+"package"+"'",schema:schema11.properties.source.allOf[3].then.required,parentSchema:schema11.properties.source.allOf[3].then,data:data0};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
if(data0.package !== undefined){
let data15 = data0.package;
if(typeof data15 !== "string"){
const err38 = {instancePath:instancePath+"/source/package",schemaPath:"#/properties/source/allOf/3/then/properties/package/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[3].then.properties.package.type,parentSchema:schema11.properties.source.allOf[3].then.properties.package,data:data15};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
if(data0.version !== undefined){
let data16 = data0.version;
if(typeof data16 !== "string"){
const err39 = {instancePath:instancePath+"/source/version",schemaPath:"#/properties/source/allOf/3/then/properties/version/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[3].then.properties.version.type,parentSchema:schema11.properties.source.allOf[3].then.properties.version,data:data16};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
}
}
else {
const err40 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/3/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.source.allOf[3].then.type,parentSchema:schema11.properties.source.allOf[3].then,data:data0};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
var _valid3 = _errs49 === errors;
valid11 = _valid3;
}
if(!valid11){
const err41 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/3/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema11.properties.source.allOf[3].if,parentSchema:schema11.properties.source.allOf[3],data:data0};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
const _errs56 = errors;
let valid14 = true;
const _errs57 = errors;
if(errors === _errs57){
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
let missing4;
if((data0.source === undefined) && (missing4 = "source")){
const err42 = {};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
else {
if(data0.source !== undefined){
if(!(data0.source === "archive")){
const err43 = {};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
}
}
else {
const err44 = {};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
}
var _valid4 = _errs57 === errors;
errors = _errs56;
if(vErrors !== null){
if(_errs56){
vErrors.length = _errs56;
}
else {
vErrors = null;
}
}
if(_valid4){
const _errs60 = errors;
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(data0.url === undefined){
const err45 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/4/then/required",keyword:"required",params:{missingProperty: "url"},message:"must have required property '"+"url"+"'",schema:schema11.properties.source.allOf[4].then.required,parentSchema:schema11.properties.source.allOf[4].then,data:data0};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
if(data0.url !== undefined){
let data18 = data0.url;
if(typeof data18 === "string"){
if(!pattern3.test(data18)){
const err46 = {instancePath:instancePath+"/source/url",schemaPath:"#/properties/source/allOf/4/then/properties/url/pattern",keyword:"pattern",params:{pattern: "^https://"},message:"must match pattern \""+"^https://"+"\"",schema:"^https://",parentSchema:schema11.properties.source.allOf[4].then.properties.url,data:data18};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
}
else {
const err47 = {instancePath:instancePath+"/source/url",schemaPath:"#/properties/source/allOf/4/then/properties/url/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[4].then.properties.url.type,parentSchema:schema11.properties.source.allOf[4].then.properties.url,data:data18};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
}
}
else {
const err48 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/4/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.source.allOf[4].then.type,parentSchema:schema11.properties.source.allOf[4].then,data:data0};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
var _valid4 = _errs60 === errors;
valid14 = _valid4;
}
if(!valid14){
const err49 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/4/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema11.properties.source.allOf[4].if,parentSchema:schema11.properties.source.allOf[4],data:data0};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
const _errs65 = errors;
let valid17 = true;
const _errs66 = errors;
if(errors === _errs66){
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
let missing5;
if((data0.source === undefined) && (missing5 = "source")){
const err50 = {};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
else {
if(data0.source !== undefined){
if(!(data0.source === "command")){
const err51 = {};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
}
}
}
else {
const err52 = {};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
}
var _valid5 = _errs66 === errors;
errors = _errs65;
if(vErrors !== null){
if(_errs65){
vErrors.length = _errs65;
}
else {
vErrors = null;
}
}
if(_valid5){
const _errs69 = errors;
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(data0.command === undefined){
const err53 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/5/then/required",keyword:"required",params:{missingProperty: "command"},message:"must have required property '"+"command"+"'",schema:schema11.properties.source.allOf[5].then.required,parentSchema:schema11.properties.source.allOf[5].then,data:data0};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
if(data0.command !== undefined){
let data20 = data0.command;
if(typeof data20 !== "string"){
const err54 = {instancePath:instancePath+"/source/command",schemaPath:"#/properties/source/allOf/5/then/properties/command/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.source.allOf[5].then.properties.command.type,parentSchema:schema11.properties.source.allOf[5].then.properties.command,data:data20};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
}
if(data0.timeout !== undefined){
let data21 = data0.timeout;
if(!(((typeof data21 == "number") && (!(data21 % 1) && !isNaN(data21))) && (isFinite(data21)))){
const err55 = {instancePath:instancePath+"/source/timeout",schemaPath:"#/properties/source/allOf/5/then/properties/timeout/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.source.allOf[5].then.properties.timeout.type,parentSchema:schema11.properties.source.allOf[5].then.properties.timeout,data:data21};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
}
}
else {
const err56 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/5/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.source.allOf[5].then.type,parentSchema:schema11.properties.source.allOf[5].then,data:data0};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
var _valid5 = _errs69 === errors;
valid17 = _valid5;
}
if(!valid17){
const err57 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/allOf/5/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema11.properties.source.allOf[5].if,parentSchema:schema11.properties.source.allOf[5],data:data0};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(data0.source === undefined){
const err58 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/required",keyword:"required",params:{missingProperty: "source"},message:"must have required property '"+"source"+"'",schema:schema11.properties.source.required,parentSchema:schema11.properties.source,data:data0};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
if(data0.source !== undefined){
let data22 = data0.source;
if(!((((((data22 === "github") || (data22 === "url")) || (data22 === "git-subdir")) || (data22 === "npm")) || (data22 === "archive")) || (data22 === "command"))){
const err59 = {instancePath:instancePath+"/source/source",schemaPath:"#/properties/source/properties/source/enum",keyword:"enum",params:{allowedValues: schema11.properties.source.properties.source.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.source.properties.source.enum,parentSchema:schema11.properties.source.properties.source,data:data22};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
}
}
}
if(data.category !== undefined){
let data23 = data.category;
if(typeof data23 !== "string"){
const err60 = {instancePath:instancePath+"/category",schemaPath:"#/properties/category/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.category.type,parentSchema:schema11.properties.category,data:data23};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
}
if(data.tags !== undefined){
let data24 = data.tags;
if(Array.isArray(data24)){
const len0 = data24.length;
for(let i0=0; i0<len0; i0++){
let data25 = data24[i0];
if(typeof data25 !== "string"){
const err61 = {instancePath:instancePath+"/tags/" + i0,schemaPath:"#/properties/tags/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.tags.items.type,parentSchema:schema11.properties.tags.items,data:data25};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
}
}
else {
const err62 = {instancePath:instancePath+"/tags",schemaPath:"#/properties/tags/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.tags.type,parentSchema:schema11.properties.tags,data:data24};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
}
if(data.strict !== undefined){
let data26 = data.strict;
if(typeof data26 !== "boolean"){
const err63 = {instancePath:instancePath+"/strict",schemaPath:"#/properties/strict/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.strict.type,parentSchema:schema11.properties.strict,data:data26};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
}
}
else {
const err64 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.type,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
validate10.errors = vErrors;
return errors === 0;
}

