;; `addTermsInTypeScript` of add-terms.ts, with an even and an odd term in the two lanes of each vector.
;; The exponential, sine and cosine are those of numerics/elementary.ts. Change one side only with the other.
(module
  (import "store" "memory" (memory 1))
  ;; The byte address of each column of node-store.ts.
  (import "store" "sRe" (global $sRe i32))
  (import "store" "sIm" (global $sIm i32))
  (import "store" "kRe" (global $kRe i32))
  (import "store" "kIm" (global $kIm i32))
  (import "store" "weightRe" (global $weightRe i32))
  (import "store" "weightIm" (global $weightIm i32))
  (import "store" "termRe" (global $termRe i32))
  (import "store" "termIm" (global $termIm i32))
  (import "store" "value" (global $value i32))
  (import "store" "mass" (global $mass i32))
  (import "store" "rounding" (global $rounding i32))
  (import "store" "lastSize" (global $lastSize i32))
  (import "store" "fractionalPowers" (global $fractionalPowers i32))
  (import "store" "sines" (global $sines i32))

  (global $rounder v128 (v128.const f64x2 6755399441055744.0 6755399441055744.0))
  (global $stepsPerE v128 (v128.const f64x2 92.33248261689366 92.33248261689366))
  (global $expStepHigh v128 (v128.const f64x2 0.01083042469326756 0.01083042469326756))
  (global $expStepLow v128 (v128.const f64x2 2.9815858269852933e-12 2.9815858269852933e-12))
  (global $stepsPerRadian v128 (v128.const f64x2 40.74366543152521 40.74366543152521))
  (global $turnStepHigh v128 (v128.const f64x2 0.024543692605220713 0.024543692605220713))
  (global $turnStepLow v128 (v128.const f64x2 9.495469541415925e-13 9.495469541415925e-13))
  (global $over2 v128 (v128.const f64x2 0.5 0.5))
  (global $over6 v128 (v128.const f64x2 0.16666666666666666 0.16666666666666666))
  (global $over24 v128 (v128.const f64x2 0.041666666666666664 0.041666666666666664))
  (global $over120 v128 (v128.const f64x2 0.008333333333333333 0.008333333333333333))
  (global $over720 v128 (v128.const f64x2 0.001388888888888889 0.001388888888888889))
  (global $over5040 v128 (v128.const f64x2 0.0001984126984126984 0.0001984126984126984))

  (func (export "addTerms")
    (param $start i32) (param $term i32) (param $to i32) (param $x f64) (param $negligible f64) (result i32)
    (local $node i32) (local $even i32) (local $odd i32)
    (local $xs v128) (local $sRe v128) (local $sIm v128) (local $kRe v128) (local $level v128) (local $angle v128)
    (local $shifted v128) (local $steps v128) (local $r v128) (local $square v128) (local $base v128)
    (local $modulus v128) (local $sine v128) (local $versine v128) (local $baseSine v128) (local $baseCosine v128)
    (local $powerRe v128) (local $powerIm v128) (local $weightRe v128) (local $weightIm v128)
    (local $re v128) (local $im v128) (local $size v128) (local $value v128) (local $mass v128) (local $rounding v128)

    (local.set $xs (f64x2.splat (local.get $x)))
    (if (local.get $term)
      (then
        (local.set $value (v128.load (global.get $value)))
        (local.set $mass (v128.load (global.get $mass)))
        (local.set $rounding (v128.load (global.get $rounding)))))

    (block $stop
      (loop $pair
        (local.set $node (i32.shl (i32.add (local.get $start) (local.get $term)) (i32.const 3)))
        (local.set $sRe (v128.load (i32.add (global.get $sRe) (local.get $node))))
        (local.set $sIm (v128.load (i32.add (global.get $sIm) (local.get $node))))
        (local.set $kRe (v128.load (i32.add (global.get $kRe) (local.get $node))))
        (local.set $level (f64x2.sub (local.get $kRe) (f64x2.mul (local.get $xs) (local.get $sRe))))
        (local.set $angle
          (f64x2.sub
            (v128.load (i32.add (global.get $kIm) (local.get $node)))
            (f64x2.mul (local.get $xs) (local.get $sIm))))
        (br_if $stop
          (i32.eqz
            (i64x2.all_true
              (v128.and
                (f64x2.lt (f64x2.abs (local.get $level)) (v128.const f64x2 700 700))
                (f64x2.lt (f64x2.abs (local.get $angle)) (v128.const f64x2 2e4 2e4))))))

        ;; modulus = exp(level). The low bits of `shifted` hold the whole number of steps.
        (local.set $shifted (f64x2.add (f64x2.mul (local.get $level) (global.get $stepsPerE)) (global.get $rounder)))
        (local.set $steps (f64x2.sub (local.get $shifted) (global.get $rounder)))
        (local.set $r
          (f64x2.sub
            (f64x2.sub (local.get $level) (f64x2.mul (local.get $steps) (global.get $expStepHigh)))
            (f64x2.mul (local.get $steps) (global.get $expStepLow))))
        (local.set $square (f64x2.mul (local.get $r) (local.get $r)))
        (local.set $even (i32.shl (i32.and (i32x4.extract_lane 0 (local.get $shifted)) (i32.const 63)) (i32.const 3)))
        (local.set $odd (i32.shl (i32.and (i32x4.extract_lane 2 (local.get $shifted)) (i32.const 63)) (i32.const 3)))
        (local.set $base
          (i64x2.add
            (v128.load64_lane 1
              (i32.add (global.get $fractionalPowers) (local.get $odd))
              (v128.load64_zero (i32.add (global.get $fractionalPowers) (local.get $even))))
            (i64x2.shl (i64x2.shr_u (local.get $shifted) (i32.const 6)) (i32.const 52))))
        ;; r + r²·(1/2 + r/6 + r²·(1/24 + r/120))
        (local.set $r
          (f64x2.add (local.get $r)
            (f64x2.mul (local.get $square)
              (f64x2.add
                (f64x2.add (global.get $over2) (f64x2.mul (local.get $r) (global.get $over6)))
                (f64x2.mul (local.get $square)
                  (f64x2.add (global.get $over24) (f64x2.mul (local.get $r) (global.get $over120))))))))
        (local.set $modulus (f64x2.add (local.get $base) (f64x2.mul (local.get $base) (local.get $r))))

        ;; power = modulus·(cos(angle) + i·sin(angle))
        (local.set $shifted (f64x2.add (f64x2.mul (local.get $angle) (global.get $stepsPerRadian)) (global.get $rounder)))
        (local.set $steps (f64x2.sub (local.get $shifted) (global.get $rounder)))
        (local.set $r
          (f64x2.sub
            (f64x2.sub (local.get $angle) (f64x2.mul (local.get $steps) (global.get $turnStepHigh)))
            (f64x2.mul (local.get $steps) (global.get $turnStepLow))))
        (local.set $square (f64x2.mul (local.get $r) (local.get $r)))
        (local.set $sine
          (f64x2.sub (local.get $r)
            (f64x2.mul (f64x2.mul (local.get $r) (local.get $square))
              (f64x2.sub (global.get $over6)
                (f64x2.mul (local.get $square)
                  (f64x2.sub (global.get $over120) (f64x2.mul (local.get $square) (global.get $over5040))))))))
        (local.set $versine
          (f64x2.mul (local.get $square)
            (f64x2.sub (global.get $over2)
              (f64x2.mul (local.get $square)
                (f64x2.sub (global.get $over24) (f64x2.mul (local.get $square) (global.get $over720)))))))
        (local.set $even
          (i32.add (global.get $sines)
            (i32.shl (i32.and (i32x4.extract_lane 0 (local.get $shifted)) (i32.const 255)) (i32.const 3))))
        (local.set $odd
          (i32.add (global.get $sines)
            (i32.shl (i32.and (i32x4.extract_lane 2 (local.get $shifted)) (i32.const 255)) (i32.const 3))))
        (local.set $baseSine (v128.load64_lane 1 (local.get $odd) (v128.load64_zero (local.get $even))))
        ;; A quarter of a turn further on.
        (local.set $baseCosine
          (v128.load64_lane offset=512 1 (local.get $odd) (v128.load64_zero offset=512 (local.get $even))))
        (local.set $powerRe
          (f64x2.mul (local.get $modulus)
            (f64x2.sub (local.get $baseCosine)
              (f64x2.add
                (f64x2.mul (local.get $baseCosine) (local.get $versine))
                (f64x2.mul (local.get $baseSine) (local.get $sine))))))
        (local.set $powerIm
          (f64x2.mul (local.get $modulus)
            (f64x2.sub (local.get $baseSine)
              (f64x2.sub
                (f64x2.mul (local.get $baseSine) (local.get $versine))
                (f64x2.mul (local.get $baseCosine) (local.get $sine))))))

        ;; The term is weight·power.
        (local.set $weightRe (v128.load (i32.add (global.get $weightRe) (local.get $node))))
        (local.set $weightIm (v128.load (i32.add (global.get $weightIm) (local.get $node))))
        (local.set $re
          (f64x2.sub
            (f64x2.mul (local.get $weightRe) (local.get $powerRe))
            (f64x2.mul (local.get $weightIm) (local.get $powerIm))))
        (local.set $im
          (f64x2.add
            (f64x2.mul (local.get $weightRe) (local.get $powerIm))
            (f64x2.mul (local.get $weightIm) (local.get $powerRe))))
        (v128.store (i32.add (global.get $termRe) (i32.shl (local.get $term) (i32.const 3))) (local.get $re))
        (v128.store (i32.add (global.get $termIm) (i32.shl (local.get $term) (i32.const 3))) (local.get $im))

        (local.set $size (f64x2.add (f64x2.abs (local.get $re)) (f64x2.abs (local.get $im))))
        (local.set $value (f64x2.add (local.get $value) (local.get $im)))
        (local.set $mass (f64x2.add (local.get $mass) (local.get $size)))
        (local.set $rounding
          (f64x2.add (local.get $rounding)
            (f64x2.mul (local.get $size)
              (f64x2.add
                (f64x2.add (v128.const f64x2 2 2) (f64x2.abs (local.get $kRe)))
                (f64x2.mul (f64x2.abs (local.get $xs)) (f64x2.add (f64x2.abs (local.get $sRe)) (local.get $sIm)))))))

        (local.set $term (i32.add (local.get $term) (i32.const 2)))
        (br_if $stop (i32.ge_u (local.get $term) (local.get $to)))
        (br_if $pair
          (i64x2.all_true
            (f64x2.gt (local.get $size) (f64x2.mul (f64x2.splat (local.get $negligible)) (local.get $mass)))))))

    (v128.store (global.get $value) (local.get $value))
    (v128.store (global.get $mass) (local.get $mass))
    (v128.store (global.get $rounding) (local.get $rounding))
    (v128.store (global.get $lastSize) (local.get $size))
    (local.get $term)))
