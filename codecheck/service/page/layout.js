// How the form groups a beam's tables. `first` are the keys shown even when empty; the rest wait behind "More". It may
// be a function of the beam and the entry. A table with a `noun` is added and removed as a whole, and one with
// `products` starts from one of them. A table that is not named here gets a group of its own.

export const isAci = (beam) => /^aci/i.test(beam.code);
export const isStrengthened = (beam) => "flexural_strengthening" in beam || "shear_strengthening" in beam;
export const systemOf = (beam) => (/^us$/i.test(beam.units) ? "US" : "SI");

const bar = (beam) => (systemOf(beam) === "US" ? "size" : "diameter");
const extent = (beam) => (beam.spans ? "span start end" : beam.span ? "start end" : "");
const zone = (beam) => (beam.spans || Array.isArray(beam.stirrups) ? extent(beam) : "");

function load(beam, entry) {
  const category = entry.case === "live" && !isAci(beam) ? "category" : "";
  const sizes = "uniform" in entry ? "uniform" : "point" in entry ? "point at" : "area" in entry ? "area tributary" : "uniform point at";
  return `case ${sizes} ${beam.spans ? "span" : ""} ${category}`;
}

export const LABELS = {
  class: "Strength class",
  annex: "National annex",
  case: "Kind",
  uniform: "Line load",
  uniform_end: "Line load at end",
  point: "Point load",
  at: "Position",
  start: "From",
  end: "To",
  span: "In span",
  count: "Number",
  size: "Bar size",
  kind: "Restraint",
  tributary: "Width of floor",
  added: "Added later",
  loss: "Corrosion loss",
  fire: "Fire resistance",
  psi_2: "ψ₂",
};

export const GROUPS = [
  { title: "Beam", tables: { "": { first: (beam) => `name code units ${isAci(beam) ? "" : "annex"}` } } },
  {
    title: "Spans and supports",
    tables: {
      span: { title: "Span", noun: "span", addedAs: "spans", first: "length supports self_weight" },
      spans: { title: "Span", noun: "span", first: "length width height" },
      supports: { title: "Support", first: (beam) => `${beam.spans ? "kind" : ""} width monolithic` },
    },
  },
  { title: "Section", tables: { section: { first: "width height cover flange_width flange_thickness" } } },
  {
    title: "Materials",
    tables: {
      concrete: { title: "Concrete", first: (beam) => `${isAci(beam) ? "strength" : "class"} exposure` },
      steel: { title: "Steel", first: "yield_strength modulus" },
    },
  },
  {
    title: "Loads",
    tables: {
      loads: { title: "Load", noun: "load", first: load },
      actions: { title: "Forces", noun: "forces from an analysis", first: "name moment shear" },
    },
  },
  {
    title: "Bars and stirrups",
    tables: {
      bars: { title: "Bars", noun: "bars", first: (beam, entry) => `count ${bar(beam)} ${"depth" in entry ? "depth" : "face"} ${beam.spans ? extent(beam) : ""}` },
      stirrups: { title: "Stirrups", noun: "stirrups", first: (beam) => `legs ${bar(beam)} spacing ${zone(beam)}` },
    },
  },
  {
    title: "Strengthening",
    tables: {
      flexural_strengthening: {
        title: "In bending",
        noun: "strengthening in bending",
        products: (product) => !("scheme" in product),
        first: (beam, entry) => `face count plies ${"length" in entry ? "length" : extent(beam)} exposure thickness width modulus`,
      },
      shear_strengthening: {
        title: "In shear",
        noun: "strengthening in shear",
        products: (product) => "scheme" in product,
        first: (beam) => `scheme spacing plies ${extent(beam)} exposure height thickness width modulus`,
      },
    },
  },
  { title: "Title block", folded: true, tables: { project: { first: "job author checker revision date" } } },
  {
    title: "Limits and parameters",
    folded: true,
    tables: {
      limits: { title: "Limits", first: "deflection crack_width finishes fire" },
      parameters: { title: "Parameters", first: (beam) => `self_weight redistribution sustained_live ${isAci(beam) ? "" : "combination"}` },
    },
  },
  {
    title: "Analysis and laboratory test",
    folded: true,
    tables: {
      analysis: { title: "Material laws", first: "concrete_law tension_law steel_law" },
      test: { title: "Test", noun: "test", first: "setup shear_span load" },
    },
  },
];
