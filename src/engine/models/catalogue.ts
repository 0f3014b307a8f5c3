import { ADDITIVE } from "./families/additive";
import { ATS } from "./families/ats";
import { ATSCLOCK } from "./families/atsclock";
import { ATSPOWER } from "./families/atspower";
import { BATES } from "./families/bates";
import { BNS } from "./families/bns";
import { BS } from "./families/bs";
import { CGMY } from "./families/cgmy";
import { HESTON } from "./families/heston";
import { KOBOL } from "./families/kobol";
import { KOU } from "./families/kou";
import { MERTON } from "./families/merton";
import { NIG } from "./families/nig";
import { NTS } from "./families/nts";
import { VG } from "./families/vg";
import { VG5 } from "./families/vg5";
import type { Family } from "./family";

/** Every model, in the order in which lists show them. */
export const CATALOGUE: readonly Family[] = [
  BS,
  MERTON,
  KOU,
  VG,
  NIG,
  NTS,
  VG5,
  CGMY,
  ATS,
  ATSPOWER,
  ATSCLOCK,
  HESTON,
  BATES,
  BNS,
  ADDITIVE,
  KOBOL,
];
