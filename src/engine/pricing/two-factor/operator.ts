import type { Dynamics } from "../../models/dynamics";
import { BAND, type Differences, differencesOn, writeDriftDiffusion } from "./differences";
import { type JumpIntegral, jumpIntegral } from "./jump-integral";
import { isHeld, type Mesh, rowStart } from "./mesh";

/** Mean rates over one time step. */
export interface Carry {
  readonly rate: number;
  /** The rate less the yield. */
  readonly growth: number;
}

/** Where the nodes of a mesh that follows a barrier are in the middle of a step, and how fast they rise. */
export interface Motion {
  readonly logSpots: Float64Array;
  readonly speeds: Float64Array;
}

/** The right side of the pricing equation on a mesh, in its parts: along the spot, along the variance, and the rest. */
export class Operator {
  /** BAND weights for each node of the mesh. */
  readonly alongSpot: Float64Array;
  /** BAND weights for each variance. */
  readonly alongVariance: Float64Array;
  /** ρξv times the slope in the variance, whose slope in the spot is the mixed term. */
  private readonly covariance: Float64Array;
  private readonly covarianceRow: Float64Array;
  private readonly jumps?: JumpIntegral;
  private readonly compensator: number = 0;
  private spotDifferences: Differences;

  constructor(
    private readonly mesh: Mesh,
    { kappa, theta, xi, rho, jumps }: Dynamics,
  ) {
    const { logSpots, variances } = mesh;
    const differences = differencesOn(variances, false);
    this.spotDifferences = differencesOn(logSpots, true);
    this.alongSpot = new Float64Array(BAND * logSpots.length * variances.length);
    this.alongVariance = new Float64Array(BAND * variances.length);
    variances.forEach((v, row) =>
      writeDriftDiffusion(differences, row, (xi * xi * v) / 2, kappa * (theta - v), this.alongVariance, BAND * row),
    );
    this.covariance = differences.central.map((weight, at) => rho * xi * variances[Math.floor(at / BAND)] * weight);
    this.covarianceRow = new Float64Array(logSpots.length + 2);
    if (!jumps?.lambda) return;
    this.jumps = jumpIntegral(mesh, jumps);
    this.compensator = jumps.lambda * Math.expm1(jumps.muJ + jumps.sigmaJ ** 2 / 2);
  }

  setCarry({ rate, growth }: Carry, motion?: Motion): void {
    const { mesh, alongSpot } = this;
    if (motion) this.spotDifferences = differencesOn(motion.logSpots, true);
    const width = mesh.logSpots.length;
    for (let i = 0; i < width; i++) {
      if (isHeld(mesh, i)) continue;
      const drift = growth - this.compensator - (motion ? motion.speeds[i] : 0);
      for (let row = 0; row < mesh.variances.length; row++) {
        // A value that is linear in the spot does not diffuse.
        const diffusion = i === 0 || i === width - 1 ? 0 : mesh.variances[row] / 2;
        const at = BAND * (row * width + i);
        writeDriftDiffusion(this.spotDifferences, i, diffusion, drift - diffusion, alongSpot, at);
        alongSpot[at + 2] -= rate;
      }
    }
  }

  /** Adds `along` times the two one-way parts of the operator on `values` to `out`, and `rest` times the rest. */
  add(values: Float64Array, along: number, rest: number, out: Float64Array): void {
    for (let row = 0; row < this.mesh.variances.length; row++) {
      this.addAlongVariance(values, row, along, rest, out);
      this.addAlongSpot(values, row, along, out);
    }
    this.jumps?.(values, rest, out);
  }

  /** Also fills `covarianceRow`, from the same five rows. */
  private addAlongVariance(values: Float64Array, row: number, along: number, rest: number, out: Float64Array): void {
    const { alongVariance: a, covariance: c, covarianceRow } = this;
    const width = this.mesh.logSpots.length;
    const at = BAND * row;
    const a0 = along * a[at],
      a1 = along * a[at + 1],
      a2 = along * a[at + 2],
      a3 = along * a[at + 3],
      a4 = along * a[at + 4];
    const c0 = rest * c[at],
      c1 = rest * c[at + 1],
      c2 = rest * c[at + 2],
      c3 = rest * c[at + 3],
      c4 = rest * c[at + 4];
    for (let i = 0, n = rowStart(this.mesh, row); i < width; i++, n++) {
      const u0 = values[n - 2 * width],
        u1 = values[n - width],
        u2 = values[n],
        u3 = values[n + width],
        u4 = values[n + 2 * width];
      out[n] += a0 * u0 + a1 * u1 + a2 * u2 + a3 * u3 + a4 * u4;
      covarianceRow[i] = c0 * u0 + c1 * u1 + c2 * u2 + c3 * u3 + c4 * u4;
    }
  }

  /** Also adds the mixed term. */
  private addAlongSpot(values: Float64Array, row: number, along: number, out: Float64Array): void {
    const { alongSpot: a, covarianceRow } = this;
    const d = this.spotDifferences.central;
    const width = this.mesh.logSpots.length;
    let n = rowStart(this.mesh, row);
    let u0 = 0,
      u1 = 0,
      u2 = values[n],
      u3 = values[n + 1];
    let c0 = 0,
      c1 = 0,
      c2 = covarianceRow[0],
      c3 = covarianceRow[1];
    for (let i = 0, k = 0, at = BAND * row * width; i < width; i++, n++, k += BAND, at += BAND) {
      const u4 = values[n + 2],
        c4 = covarianceRow[i + 2];
      out[n] +=
        along * (a[at] * u0 + a[at + 1] * u1 + a[at + 2] * u2 + a[at + 3] * u3 + a[at + 4] * u4) +
        (d[k] * c0 + d[k + 1] * c1 + d[k + 2] * c2 + d[k + 3] * c3 + d[k + 4] * c4);
      u0 = u1;
      u1 = u2;
      u2 = u3;
      u3 = u4;
      c0 = c1;
      c1 = c2;
      c2 = c3;
      c3 = c4;
    }
  }
}
