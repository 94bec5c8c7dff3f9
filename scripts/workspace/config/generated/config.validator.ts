// @ts-nocheck
// Generated from config.schema.ts by `pnpm generate`.
export default validate10 as import('../../../syntax/schema.ts').Validator;
const schema11 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"claire.yaml","type":["object","null"],"x-expected":"a map of settings","additionalProperties":false,"properties":{"version":{"description":"The format of this file. Without it, 1.","const":1},"audit":{"type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"ignore":{"description":"Paths to leave out, written as in .gitignore.","type":"array","items":{"type":"string","minLength":1,"x-expected":"a path pattern"}},"onWrite":{"description":"Whether the plugin checks the configuration that Claude writes.","type":"boolean"},"rules":{"description":"A new severity for each rule named, or \"off\".","type":"object","additionalProperties":{"enum":["error","warning","suggestion","off"]}},"naming":{"description":"For each kind, a regular expression that its names must match.","type":"object","x-expected":"a map","additionalProperties":false,"properties":{"skill":{"type":"string","x-expected":"a regular expression in quotes"},"command":{"type":"string","x-expected":"a regular expression in quotes"},"agent":{"type":"string","x-expected":"a regular expression in quotes"}}},"overrides":{"description":"Severities for some files or lines. A later override wins.","type":"array","items":{"type":"object","additionalProperties":false,"required":["files","rules"],"properties":{"files":{"description":"The paths, written as in .gitignore.","type":"array","items":{"type":"string","minLength":1,"x-expected":"a path pattern"}},"containing":{"description":"Only the lines that hold this text.","type":"string"},"rules":{"description":"A new severity for each rule named, or \"off\".","type":"object","additionalProperties":{"enum":["error","warning","suggestion","off"]}}}}}}}}};
const func2 = require("ajv/dist/runtime/ucs2length").default;

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema11.type},message:"must be object,null",schema:schema11.type,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "version") || (key0 === "audit"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.version !== undefined){
let data0 = data.version;
if(1 !== data0){
const err2 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},message:"must be equal to constant",schema:1,parentSchema:schema11.properties.version,data:data0};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.audit !== undefined){
let data1 = data.audit;
if((!(data1 && typeof data1 == "object" && !Array.isArray(data1))) && (data1 !== null)){
const err3 = {instancePath:instancePath+"/audit",schemaPath:"#/properties/audit/type",keyword:"type",params:{type: schema11.properties.audit.type},message:"must be object,null",schema:schema11.properties.audit.type,parentSchema:schema11.properties.audit,data:data1};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
for(const key1 in data1){
if(!(((((key1 === "ignore") || (key1 === "onWrite")) || (key1 === "rules")) || (key1 === "naming")) || (key1 === "overrides"))){
const err4 = {instancePath:instancePath+"/audit",schemaPath:"#/properties/audit/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.audit,data:data1};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data1.ignore !== undefined){
let data2 = data1.ignore;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
if(typeof data3 === "string"){
if(func2(data3) < 1){
const err5 = {instancePath:instancePath+"/audit/ignore/" + i0,schemaPath:"#/properties/audit/properties/ignore/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.audit.properties.ignore.items,data:data3};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/audit/ignore/" + i0,schemaPath:"#/properties/audit/properties/ignore/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.ignore.items.type,parentSchema:schema11.properties.audit.properties.ignore.items,data:data3};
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
else {
const err7 = {instancePath:instancePath+"/audit/ignore",schemaPath:"#/properties/audit/properties/ignore/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.audit.properties.ignore.type,parentSchema:schema11.properties.audit.properties.ignore,data:data2};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data1.onWrite !== undefined){
let data4 = data1.onWrite;
if(typeof data4 !== "boolean"){
const err8 = {instancePath:instancePath+"/audit/onWrite",schemaPath:"#/properties/audit/properties/onWrite/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.audit.properties.onWrite.type,parentSchema:schema11.properties.audit.properties.onWrite,data:data4};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data1.rules !== undefined){
let data5 = data1.rules;
if(data5 && typeof data5 == "object" && !Array.isArray(data5)){
for(const key2 in data5){
let data6 = data5[key2];
if(!((((data6 === "error") || (data6 === "warning")) || (data6 === "suggestion")) || (data6 === "off"))){
const err9 = {instancePath:instancePath+"/audit/rules/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/audit/properties/rules/additionalProperties/enum",keyword:"enum",params:{allowedValues: schema11.properties.audit.properties.rules.additionalProperties.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.audit.properties.rules.additionalProperties.enum,parentSchema:schema11.properties.audit.properties.rules.additionalProperties,data:data6};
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
const err10 = {instancePath:instancePath+"/audit/rules",schemaPath:"#/properties/audit/properties/rules/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.rules.type,parentSchema:schema11.properties.audit.properties.rules,data:data5};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data1.naming !== undefined){
let data7 = data1.naming;
if(data7 && typeof data7 == "object" && !Array.isArray(data7)){
for(const key3 in data7){
if(!(((key3 === "skill") || (key3 === "command")) || (key3 === "agent"))){
const err11 = {instancePath:instancePath+"/audit/naming",schemaPath:"#/properties/audit/properties/naming/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.audit.properties.naming,data:data7};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
if(data7.skill !== undefined){
let data8 = data7.skill;
if(typeof data8 !== "string"){
const err12 = {instancePath:instancePath+"/audit/naming/skill",schemaPath:"#/properties/audit/properties/naming/properties/skill/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.naming.properties.skill.type,parentSchema:schema11.properties.audit.properties.naming.properties.skill,data:data8};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data7.command !== undefined){
let data9 = data7.command;
if(typeof data9 !== "string"){
const err13 = {instancePath:instancePath+"/audit/naming/command",schemaPath:"#/properties/audit/properties/naming/properties/command/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.naming.properties.command.type,parentSchema:schema11.properties.audit.properties.naming.properties.command,data:data9};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
if(data7.agent !== undefined){
let data10 = data7.agent;
if(typeof data10 !== "string"){
const err14 = {instancePath:instancePath+"/audit/naming/agent",schemaPath:"#/properties/audit/properties/naming/properties/agent/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.naming.properties.agent.type,parentSchema:schema11.properties.audit.properties.naming.properties.agent,data:data10};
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
const err15 = {instancePath:instancePath+"/audit/naming",schemaPath:"#/properties/audit/properties/naming/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.naming.type,parentSchema:schema11.properties.audit.properties.naming,data:data7};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
if(data1.overrides !== undefined){
let data11 = data1.overrides;
if(Array.isArray(data11)){
const len1 = data11.length;
for(let i1=0; i1<len1; i1++){
let data12 = data11[i1];
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
if(data12.files === undefined){
const err16 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/required",keyword:"required",params:{missingProperty: "files"},message:"must have required property '"+"files"+"'",schema:schema11.properties.audit.properties.overrides.items.required,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
if(data12.rules === undefined){
const err17 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/required",keyword:"required",params:{missingProperty: "rules"},message:"must have required property '"+"rules"+"'",schema:schema11.properties.audit.properties.overrides.items.required,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
for(const key4 in data12){
if(!(((key4 === "files") || (key4 === "containing")) || (key4 === "rules"))){
const err18 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
if(data12.files !== undefined){
let data13 = data12.files;
if(Array.isArray(data13)){
const len2 = data13.length;
for(let i2=0; i2<len2; i2++){
let data14 = data13[i2];
if(typeof data14 === "string"){
if(func2(data14) < 1){
const err19 = {instancePath:instancePath+"/audit/overrides/" + i1+"/files/" + i2,schemaPath:"#/properties/audit/properties/overrides/items/properties/files/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.audit.properties.overrides.items.properties.files.items,data:data14};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
else {
const err20 = {instancePath:instancePath+"/audit/overrides/" + i1+"/files/" + i2,schemaPath:"#/properties/audit/properties/overrides/items/properties/files/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.overrides.items.properties.files.items.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.files.items,data:data14};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
}
else {
const err21 = {instancePath:instancePath+"/audit/overrides/" + i1+"/files",schemaPath:"#/properties/audit/properties/overrides/items/properties/files/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.audit.properties.overrides.items.properties.files.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.files,data:data13};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
if(data12.containing !== undefined){
let data15 = data12.containing;
if(typeof data15 !== "string"){
const err22 = {instancePath:instancePath+"/audit/overrides/" + i1+"/containing",schemaPath:"#/properties/audit/properties/overrides/items/properties/containing/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.overrides.items.properties.containing.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.containing,data:data15};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
}
if(data12.rules !== undefined){
let data16 = data12.rules;
if(data16 && typeof data16 == "object" && !Array.isArray(data16)){
for(const key5 in data16){
let data17 = data16[key5];
if(!((((data17 === "error") || (data17 === "warning")) || (data17 === "suggestion")) || (data17 === "off"))){
const err23 = {instancePath:instancePath+"/audit/overrides/" + i1+"/rules/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/audit/properties/overrides/items/properties/rules/additionalProperties/enum",keyword:"enum",params:{allowedValues: schema11.properties.audit.properties.overrides.items.properties.rules.additionalProperties.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.audit.properties.overrides.items.properties.rules.additionalProperties.enum,parentSchema:schema11.properties.audit.properties.overrides.items.properties.rules.additionalProperties,data:data17};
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
else {
const err24 = {instancePath:instancePath+"/audit/overrides/" + i1+"/rules",schemaPath:"#/properties/audit/properties/overrides/items/properties/rules/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.overrides.items.properties.rules.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.rules,data:data16};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
}
else {
const err25 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.overrides.items.type,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
}
else {
const err26 = {instancePath:instancePath+"/audit/overrides",schemaPath:"#/properties/audit/properties/overrides/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.audit.properties.overrides.type,parentSchema:schema11.properties.audit.properties.overrides,data:data11};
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
}
}
validate10.errors = vErrors;
return errors === 0;
}

