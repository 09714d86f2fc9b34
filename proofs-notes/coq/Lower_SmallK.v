(** The linear examples of ../lower-bounds.md for k ≤ 4, which the procedure of Decide.v confirms. *)
From KExchange Require Import Sets Instances Section1_Packing Section1_Systems Section3_Weights Decide_Numbers
  Decide_Instance Decide Lower_Shadows.

Section Resources.
Context {G : Ground} (uses : element -> list nat).

Definition resources_of :=
  map (fun r => (1%nat, filter (meets uses [r]) elements)) (nodup Nat.eq_dec (flat_map uses elements)).

Lemma resources_of_spec X : packing uses X <-> respects resources_of X.
Proof.
  unfold respects, resources_of. rewrite Forall_map, Forall_forall. setoid_rewrite of_list_members.
  split; [auto using one_user|]. intros H a b r Ha Hb ra rb.
  specialize (H r ltac:(apply nodup_In, in_flat_map; eauto using elements_all)).
  assert (a ∈ (meets uses [r]) /\ b ∈ (meets uses [r])) as (? & ?) by (split; apply in_meets; eauto using in_eq).
  destruct (same_spec a b); [easy|]. rewrite (size_remove a), (size_remove b) in H by sets. lia.
Qed.
End Resources.

(** A table gives the resources of each member, which weighs 1, and the resources and the weight of each rival. *)
Section Table.
Variables (k : nat) (members : list (list nat)) (rivals : list (list nat * formula)) (ρ : formula).
Let table := map (fun l => (l, Whole 1)) members ++ rivals.
Local Instance places : Ground := numbered (length table).
Let place (e : element) := proj1_sig (Fin.to_nat e).
Let number e := Pos.of_succ_nat (place e).
Let uses e := fst (nth (place e) table ([], Whole 0)).
Let w e := snd (nth (place e) table ([], Whole 0)).
Let S : set := fun e => place e <? length members.
Let rows := map (fun e => (w e, [e])) elements.

Definition table_checked :=
  [ forallb (fun e => length (uses e) <=? k) elements; readable rows (Whole 0); exchanges number (resources_of uses) k;
    lists_all elements; independent (resources_of uses) S && independent (resources_of uses) (everything ∖ S);
    reaches ρ (terms_at (items_of rows) S) (terms_at (items_of rows) (everything ∖ S));
    no_improvement number (resources_of uses) (items_of rows) k
      (alpha_squared number (resources_of uses) (items_of rows) k (fst (term_of (Whole 0)))) elements S ].

Lemma from_table : table_checked = repeat true 7 -> (0 < length members)%nat -> linear_example k (value ρ).
Proof.
  intros checked some. assert (passed : forall i, (i <? 7) = true -> nth i table_checked false = true).
  { rewrite checked. now do 7 (intros [|i]; [easy | revert i]). }
  destruct (confirmed number) with (resources := resources_of uses) (rows := rows) (k := k) (ε := Whole 0)
    (order := @elements places) (S := S) (O := everything ∖ S) (ratio := ρ) (indep := packing uses)
    (f := fun X : set => sum X (fun e => value (w e)))
    as (_ & Hf & _ & (S0 & _ & optimal) & HO & far & _);
    [ now intros a b ?%SuccNat2Pos.inj%Fin.to_nat_inj | apply resources_of_spec
    | intro X; unfold rows; rewrite map_map; apply from_weights
    | now apply (passed 1%nat) | now apply (passed 2%nat) | now apply (passed 3%nat) | now apply (passed 4%nat)
    | now apply (passed 5%nat) | now apply (passed 6%nat) |].
  cbn [value] in optimal. rewrite alpha_unrounded in optimal. apply linear_optimum in optimal as (HS & unbeaten).
  exists places, uses, (fun e => value (w e)), S, (everything ∖ S). repeat split; try easy.
  - intros e. exact (proj1 (Nat.leb_le _ _) (for_all_elements _ (passed 0%nat eq_refl) e)).
  - intros e. pose proof (proj1 Hf (single e)) as H. cbv beta in H. now rewrite sum_single in H.
  - assert (first : (0 < length members <= length table)%nat)
      by (unfold table; rewrite app_length, map_length; lia).
    assert (exists e, place e = 0%nat) as (e & E).
    { exists (@Fin.of_nat_lt 0 (length table) ltac:(lia)). unfold place. now rewrite Fin.to_nat_of_nat. }
    eapply Rlt_le_trans; [|apply (proj1 (proj2 Hf) (single e))].
    + cbv beta. rewrite sum_single. unfold w. rewrite E. unfold table.
      rewrite (nth_indep _ _ ([], Whole 1)), app_nth1, (map_nth (fun l => (l, Whole 1)))
        by (fold table; rewrite ?map_length; lia).
      simpl. lra.
    + intros x ->%in_single. unfold S. rewrite E. now apply Nat.ltb_lt.
Qed.
End Table.

Local Open Scope nat_scope.
Definition of_weight (x : formula) := map (fun resources : list nat => (resources, x)).
Definition root_of_half := Root (Over (Whole 1) (Whole 2)).

Ltac by_table members rivals := lazymatch goal with |- linear_example ?k ?ρ =>
  let ρ := formula_of ρ in apply (from_table k members rivals ρ); [now vm_compute | simpl; lia] end.

Lemma one_pendant : linear_example 1 1.
Proof. by_table [[0]] (of_weight (Whole 1) [[0]]). Qed.

Lemma bridge_at_two : linear_example 2 (3 / 2).
Proof. by_table [[0; 1]; [2; 3]] (of_weight (Whole 1) [[0; 2]; [1]; [3]]). Qed.

Lemma bridge_at_three : linear_example 3 (1 / 2 + sqrt 2).
Proof. by_table [[0; 1; 2]; [3; 4; 5]] (([0; 3], Whole 1) :: of_weight root_of_half [[1]; [2]; [4]; [5]]). Qed.

(** The member i has the resources i0 to i3. The members 1 and 2 are the hubs. *)
Lemma four_spokes : linear_example 4 ((4 + 2 * sqrt 2) / 3).
Proof.
  by_table (map (fun i => seq (10 * i) 4) (seq 1 6))
    (of_weight (Whole 1) [[10; 30]; [11; 40]; [12; 50]; [13; 60]; [20; 31]; [21; 41]; [22; 51]; [23; 61]] ++
     of_weight root_of_half [[32]; [33]; [42]; [43]; [52]; [53]; [62]; [63]]).
Qed.
