import type { CollectionInput } from "../../domain/wire/collections.ts";

// The rows come from Unicode CLDR; see NOTICE. The labels are model-translated.
export const SAMPLE_COLLECTIONS: CollectionInput[] = [
  {
    slug: "regions",
    label: { en: "Regions", tr: "Bölgeler", ar: "المناطق" },
    fields: [
      { name: "name", type: "text", required: true, unique: true, label: { en: "Name", tr: "Ad", ar: "الاسم" } },
      {
        name: "continent",
        type: "text",
        choices: ["Africa", "Americas", "Asia", "Europe", "Oceania"],
        label: { en: "Continent", tr: "Kıta", ar: "القارة" },
      },
    ],
  },
  {
    slug: "countries",
    label: { en: "Countries", tr: "Ülkeler", ar: "البلدان" },
    fields: [
      { name: "name", type: "text", required: true, indexed: true, label: { en: "Name", tr: "Ad", ar: "الاسم" } },
      { name: "native_name", type: "text", label: { en: "Native name", tr: "Yerel ad", ar: "الاسم المحلي" } },
      { name: "region", type: "relation", to: "regions", label: { en: "Region", tr: "Bölge", ar: "المنطقة" } },
      { name: "population", type: "integer", min: 0, label: { en: "Population", tr: "Nüfus", ar: "عدد السكان" } },
      {
        name: "literacy",
        type: "number",
        min: 0,
        max: 100,
        label: { en: "Literacy (%)", tr: "Okuryazarlık (%)", ar: "معرفة القراءة والكتابة (%)" },
      },
      { name: "un_member", type: "boolean", label: { en: "UN member", tr: "BM üyesi", ar: "عضو في الأمم المتحدة" } },
      { name: "currency", type: "text", min: 3, max: 3, label: { en: "Currency", tr: "Para birimi", ar: "العملة" } },
      {
        name: "currency_since",
        type: "date",
        label: { en: "Currency since", tr: "Para biriminin başlangıcı", ar: "تاريخ اعتماد العملة" },
      },
      {
        name: "languages",
        type: "longtext",
        label: { en: "Official languages", tr: "Resmî diller", ar: "اللغات الرسمية" },
      },
    ],
  },
];
