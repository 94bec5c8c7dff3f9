// @ts-nocheck
// Generated from server.schema.ts by `pnpm generate`.
export default validate10 as import('../../../syntax/schema.ts').Validator;
const schema11 = {"if":{"type":"object","required":["type"],"properties":{"type":{"enum":["http","streamable-http","sse","ws"]}}},"then":{"type":"object","required":["url"],"properties":{"type":{"type":"string"},"timeout":{"type":"integer","minimum":1,"x-expected":"a whole number of milliseconds above 0"},"alwaysLoad":{"type":"boolean"},"url":{"type":"string"},"headers":{"type":"object","additionalProperties":{"type":"string"}},"headersHelper":{"type":"string"},"oauth":{"type":"object","properties":{"clientId":{"type":"string"},"callbackPort":{"type":"integer"},"scopes":{"type":"string"}}},"tools":{"type":"array","items":{"type":"object"}}}},"else":{"type":"object","required":["command"],"properties":{"type":{"type":"string"},"timeout":{"type":"integer","minimum":1,"x-expected":"a whole number of milliseconds above 0"},"alwaysLoad":{"type":"boolean"},"command":{"type":"string","pattern":".","x-expected":"a string that is not empty"},"args":{"type":"array","items":{"type":"string"}},"env":{"type":"object","additionalProperties":{"type":"string"}}}}};
const pattern0 = new RegExp(".", "u");

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
const _errs0 = errors;
let valid0 = true;
const _errs1 = errors;
if(errors === _errs1){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.type === undefined) && (missing0 = "type")){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
else {
if(data.type !== undefined){
let data0 = data.type;
if(!((((data0 === "http") || (data0 === "streamable-http")) || (data0 === "sse")) || (data0 === "ws"))){
const err1 = {};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
}
else {
const err2 = {};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
var _valid0 = _errs1 === errors;
errors = _errs0;
if(vErrors !== null){
if(_errs0){
vErrors.length = _errs0;
}
else {
vErrors = null;
}
}
let ifClause0;
if(_valid0){
const _errs4 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.url === undefined){
const err3 = {instancePath,schemaPath:"#/then/required",keyword:"required",params:{missingProperty: "url"},message:"must have required property '"+"url"+"'",schema:schema11.then.required,parentSchema:schema11.then,data};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data.type !== undefined){
let data1 = data.type;
if(typeof data1 !== "string"){
const err4 = {instancePath:instancePath+"/type",schemaPath:"#/then/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.then.properties.type.type,parentSchema:schema11.then.properties.type,data:data1};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.timeout !== undefined){
let data2 = data.timeout;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err5 = {instancePath:instancePath+"/timeout",schemaPath:"#/then/properties/timeout/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.then.properties.timeout.type,parentSchema:schema11.then.properties.timeout,data:data2};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 < 1 || isNaN(data2)){
const err6 = {instancePath:instancePath+"/timeout",schemaPath:"#/then/properties/timeout/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1",schema:1,parentSchema:schema11.then.properties.timeout,data:data2};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
if(data.alwaysLoad !== undefined){
let data3 = data.alwaysLoad;
if(typeof data3 !== "boolean"){
const err7 = {instancePath:instancePath+"/alwaysLoad",schemaPath:"#/then/properties/alwaysLoad/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.then.properties.alwaysLoad.type,parentSchema:schema11.then.properties.alwaysLoad,data:data3};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data.url !== undefined){
let data4 = data.url;
if(typeof data4 !== "string"){
const err8 = {instancePath:instancePath+"/url",schemaPath:"#/then/properties/url/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.then.properties.url.type,parentSchema:schema11.then.properties.url,data:data4};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.headers !== undefined){
let data5 = data.headers;
if(data5 && typeof data5 == "object" && !Array.isArray(data5)){
for(const key0 in data5){
let data6 = data5[key0];
if(typeof data6 !== "string"){
const err9 = {instancePath:instancePath+"/headers/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/then/properties/headers/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.then.properties.headers.additionalProperties.type,parentSchema:schema11.then.properties.headers.additionalProperties,data:data6};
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
const err10 = {instancePath:instancePath+"/headers",schemaPath:"#/then/properties/headers/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.then.properties.headers.type,parentSchema:schema11.then.properties.headers,data:data5};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.headersHelper !== undefined){
let data7 = data.headersHelper;
if(typeof data7 !== "string"){
const err11 = {instancePath:instancePath+"/headersHelper",schemaPath:"#/then/properties/headersHelper/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.then.properties.headersHelper.type,parentSchema:schema11.then.properties.headersHelper,data:data7};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
if(data.oauth !== undefined){
let data8 = data.oauth;
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
if(data8.clientId !== undefined){
let data9 = data8.clientId;
if(typeof data9 !== "string"){
const err12 = {instancePath:instancePath+"/oauth/clientId",schemaPath:"#/then/properties/oauth/properties/clientId/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.then.properties.oauth.properties.clientId.type,parentSchema:schema11.then.properties.oauth.properties.clientId,data:data9};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data8.callbackPort !== undefined){
let data10 = data8.callbackPort;
if(!(((typeof data10 == "number") && (!(data10 % 1) && !isNaN(data10))) && (isFinite(data10)))){
const err13 = {instancePath:instancePath+"/oauth/callbackPort",schemaPath:"#/then/properties/oauth/properties/callbackPort/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.then.properties.oauth.properties.callbackPort.type,parentSchema:schema11.then.properties.oauth.properties.callbackPort,data:data10};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
if(data8.scopes !== undefined){
let data11 = data8.scopes;
if(typeof data11 !== "string"){
const err14 = {instancePath:instancePath+"/oauth/scopes",schemaPath:"#/then/properties/oauth/properties/scopes/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.then.properties.oauth.properties.scopes.type,parentSchema:schema11.then.properties.oauth.properties.scopes,data:data11};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
else {
const err15 = {instancePath:instancePath+"/oauth",schemaPath:"#/then/properties/oauth/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.then.properties.oauth.type,parentSchema:schema11.then.properties.oauth,data:data8};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
if(data.tools !== undefined){
let data12 = data.tools;
if(Array.isArray(data12)){
const len0 = data12.length;
for(let i0=0; i0<len0; i0++){
let data13 = data12[i0];
if(!(data13 && typeof data13 == "object" && !Array.isArray(data13))){
const err16 = {instancePath:instancePath+"/tools/" + i0,schemaPath:"#/then/properties/tools/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.then.properties.tools.items.type,parentSchema:schema11.then.properties.tools.items,data:data13};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
}
else {
const err17 = {instancePath:instancePath+"/tools",schemaPath:"#/then/properties/tools/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.then.properties.tools.type,parentSchema:schema11.then.properties.tools,data:data12};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
}
else {
const err18 = {instancePath,schemaPath:"#/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.then.type,parentSchema:schema11.then,data};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
var _valid0 = _errs4 === errors;
valid0 = _valid0;
ifClause0 = "then";
}
else {
const _errs33 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.command === undefined){
const err19 = {instancePath,schemaPath:"#/else/required",keyword:"required",params:{missingProperty: "command"},message:"must have required property '"+"command"+"'",schema:schema11.else.required,parentSchema:schema11.else,data};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(data.type !== undefined){
let data14 = data.type;
if(typeof data14 !== "string"){
const err20 = {instancePath:instancePath+"/type",schemaPath:"#/else/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.else.properties.type.type,parentSchema:schema11.else.properties.type,data:data14};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
if(data.timeout !== undefined){
let data15 = data.timeout;
if(!(((typeof data15 == "number") && (!(data15 % 1) && !isNaN(data15))) && (isFinite(data15)))){
const err21 = {instancePath:instancePath+"/timeout",schemaPath:"#/else/properties/timeout/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.else.properties.timeout.type,parentSchema:schema11.else.properties.timeout,data:data15};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
if((typeof data15 == "number") && (isFinite(data15))){
if(data15 < 1 || isNaN(data15)){
const err22 = {instancePath:instancePath+"/timeout",schemaPath:"#/else/properties/timeout/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1",schema:1,parentSchema:schema11.else.properties.timeout,data:data15};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
}
}
if(data.alwaysLoad !== undefined){
let data16 = data.alwaysLoad;
if(typeof data16 !== "boolean"){
const err23 = {instancePath:instancePath+"/alwaysLoad",schemaPath:"#/else/properties/alwaysLoad/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.else.properties.alwaysLoad.type,parentSchema:schema11.else.properties.alwaysLoad,data:data16};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
if(data.command !== undefined){
let data17 = data.command;
if(typeof data17 === "string"){
if(!pattern0.test(data17)){
const err24 = {instancePath:instancePath+"/command",schemaPath:"#/else/properties/command/pattern",keyword:"pattern",params:{pattern: "."},message:"must match pattern \""+"."+"\"",schema:".",parentSchema:schema11.else.properties.command,data:data17};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
else {
const err25 = {instancePath:instancePath+"/command",schemaPath:"#/else/properties/command/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.else.properties.command.type,parentSchema:schema11.else.properties.command,data:data17};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
if(data.args !== undefined){
let data18 = data.args;
if(Array.isArray(data18)){
const len1 = data18.length;
for(let i1=0; i1<len1; i1++){
let data19 = data18[i1];
if(typeof data19 !== "string"){
const err26 = {instancePath:instancePath+"/args/" + i1,schemaPath:"#/else/properties/args/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.else.properties.args.items.type,parentSchema:schema11.else.properties.args.items,data:data19};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
}
else {
const err27 = {instancePath:instancePath+"/args",schemaPath:"#/else/properties/args/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.else.properties.args.type,parentSchema:schema11.else.properties.args,data:data18};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
if(data.env !== undefined){
let data20 = data.env;
if(data20 && typeof data20 == "object" && !Array.isArray(data20)){
for(const key1 in data20){
let data21 = data20[key1];
if(typeof data21 !== "string"){
const err28 = {instancePath:instancePath+"/env/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/else/properties/env/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.else.properties.env.additionalProperties.type,parentSchema:schema11.else.properties.env.additionalProperties,data:data21};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
}
else {
const err29 = {instancePath:instancePath+"/env",schemaPath:"#/else/properties/env/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.else.properties.env.type,parentSchema:schema11.else.properties.env,data:data20};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
}
else {
const err30 = {instancePath,schemaPath:"#/else/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.else.type,parentSchema:schema11.else,data};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
var _valid0 = _errs33 === errors;
valid0 = _valid0;
ifClause0 = "else";
}
if(!valid0){
const err31 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: ifClause0},message:"must match \""+ifClause0+"\" schema",schema:schema11.if,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
validate10.errors = vErrors;
return errors === 0;
}

