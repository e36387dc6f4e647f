/**
 * Keeps a store in step with what it is made from outside its page's file. Three things do so:
 *
 * <ul>
 *   <li>A fingerprint turns a change that build tools overlook, such as a parameter's name, into a
 *       change to a class. It stands on the store of a page, and on a companion of any other type.
 *   <li>The build tool is told what each page depends on: see {@link
 *       dev.pagestore.processor.track.BuildTool}.
 *   <li>The store checks the rest when it is first used.
 * </ul>
 */
@NullMarked
package dev.pagestore.processor.track;

import org.jspecify.annotations.NullMarked;
